export interface Score {
  readonly beatsPerMinute: number;
  /** Its bars, in two or more sections. Each is a chord from the bass up, a colon, and a tune in half beats. */
  readonly sections: Record<string, string>;
  /** The sections in their order. The marimba rests in one that is in lower case, and the tune in one with a quote. */
  readonly form: string;
  /** The note of the chord that the marimba plays on each half beat, or a rest. */
  readonly pattern: string;
}

export const scores: Record<string, Score> = {
  firstLight: {
    beatsPerMinute: 84,
    form: "A' a B A",
    pattern: '1 - 2 3 - 2 3 -',
    sections: {
      A: `C2 G3 B3 E4 : E5 - - G5 - - D5 -
          A2 G3 C4 E4 : C5 - - - - - A4 C5
          F2 A3 C4 E4 : E5 - - A5 - G5 E5 -
          G2 G3 C4 D4 : D5 - - - - - - -`,
      B: `F2 A3 C4 E4 : A5 - G5 - E5 - C5 -
          E2 G3 B3 D4 : D5 - E5 G5 - - - -
          D2 F3 A3 C4 : F5 - E5 - C5 - A4 -
          G2 G3 B3 D4 : B4 - - - D5 - - -
          F2 A3 C4 E4 : A5 - G5 - A5 - C6 -
          A2 G3 C4 E4 : B5 - G5 E5 - - - -
          D2 F3 A3 C4 : F5 - E5 - D5 - A4 -
          C2 G3 C4 E4 : C5 - - - - - - -`,
    },
  },
  longBelts: {
    beatsPerMinute: 100,
    form: "A' A B a A'",
    pattern: '1 2 - 1 3 - 2 1',
    sections: {
      A: `D2 F3 A3 C4 : - - A4 C5 D5 - F5 -
          G2 G3 B3 D4 : E5 - D5 - B4 - - -
          D2 F3 A3 C4 : - - A4 C5 D5 - A5 -
          G2 G3 B3 E4 : G5 - - E5 - - - -`,
      B: `F2 A3 C4 E4 : A5 - - G5 E5 - C5 -
          C2 G3 C4 E4 : D5 - E5 - - - G4 -
          A2 G3 C4 E4 : A4 - C5 - E5 - G5 E5
          G2 G3 B3 D4 : D5 - - - - - - -
          F2 A3 C4 E4 : C5 - F5 - A5 - G5 F5
          E2 G3 B3 D4 : E5 - - G5 - - B4 -
          F2 A3 C4 F4 : C5 - D5 - F5 - - -
          A2 A3 D4 E4 : E5 - - - - - - -`,
    },
  },
  lakeside: {
    beatsPerMinute: 76,
    form: "a A B b A'",
    pattern: '- - 1 - 3 2',
    sections: {
      A: `F2 A3 C4 E4 : C5 - - - A5 -
          G2 G3 B3 D4 : G5 - - E5 D5 -
          E2 G3 B3 D4 : B4 - D5 - G5 -
          A2 G3 C4 E4 : E5 - - - - -`,
      B: `D2 F3 A3 C4 : F5 - E5 - D5 -
          E2 G3 C4 E4 : G5 - - - C5 -
          F2 A3 C4 E4 : A4 - C5 - E5 -
          G2 G3 C4 D4 : D5 - - - - -`,
    },
  },
  orbit: {
    beatsPerMinute: 92,
    form: "a' A B A b",
    pattern: '1 3 2 3 - 3 2 -',
    sections: {
      A: `A2 G3 C4 E4 : E5 - - - B5 - A5 -
          F2 A3 C4 E4 : - - G5 - E5 - C5 -
          C2 G3 C4 E4 : G4 - - - E5 - D5 -
          G2 G3 B3 D4 : - - B4 - D5 - - -`,
      B: `F2 A3 C4 E4 : C5 - E5 - A5 - - G5
          G2 G3 B3 D4 : - - D5 - G5 - B5 -
          E2 G3 B3 E4 : G5 - - E5 - - D5 -
          A2 A3 C4 E4 : E5 - - - A4 - - -`,
    },
  },
};
