const LETTER = /\r\n|[\r\n]|\p{RI}{2}|.(?:[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200d\S?)*/gsu;

/** A text's letters, each with its accents, and an emoji as one. Unlike `Intl.Segmenter`, it is the same everywhere. */
export const lettersOf = (text: string): string[] => text.match(LETTER) ?? [];
