/** How to read what could be meant in two ways. Whatever is left out is judged from the text. */
export interface Notation {
  /** Whether bare brackets, `*`, `+` and `?` are options, repeats and groups. */
  readonly ebnf?: boolean;
  /** Whether symbols are written without spaces between them, as in `aSb`. */
  readonly joined?: boolean;
  /** Whether `//`, `/*` and `(*` begin a comment in the middle of a line. */
  readonly comments?: boolean;
  /** Whether `#` begins a comment in the middle of a line. */
  readonly hashComments?: boolean;
  /** Whether a `;` or `.` after a rule only ends it. */
  readonly terminators?: boolean;
  /** Whether each line under a rule's name is an alternative. */
  readonly stacked?: boolean;
  /** Whether a `$` that closes the first rule is the end of the input. */
  readonly endMarker?: boolean;
  /** The character that separates alternatives, besides `|`. */
  readonly bar?: string;
  /** The words that mean nothing, besides `ε` and `epsilon`. */
  readonly empty?: readonly string[];
}

/** Says how something was read. A `warning` means that it may well have been meant otherwise. */
export interface ReadingRemark {
  /** How much it matters. */
  readonly level: 'note' | 'warning';
  /** The line of the text that it is about. */
  readonly line: number;
  readonly message: string;
  /** The other way to read it, in words, and the notation that asks for it. */
  readonly other?: { readonly meaning: string; readonly notation: Notation };
}

/** What every stage of reading shares. */
export interface Reader {
  readonly notation: Notation;
  readonly remarks: ReadingRemark[];
}

/** What each choice makes of the text when it is on, and when it is off. */
const MEANINGS = {
  ebnf: ['EBNF', 'terminals'],
  joined: ['several symbols', 'one terminal'],
  comments: ['a comment', 'terminals'],
  hashComments: ['a comment', 'symbols'],
  terminators: ['the end of the rule', 'a terminal'],
  stacked: ['an alternative to each line', 'running on from the line above'],
  endMarker: ['the end of the input', 'a terminal'],
} as const;

export interface Guess {
  readonly value: boolean;
  readonly sure: boolean;
  readonly line: number;
  /** The text in question. */
  readonly subject: string;
  readonly detail?: string;
}

/** What the notation asks for, or else the guess, which is then remarked on. */
export function decide(reader: Reader, choice: keyof typeof MEANINGS, guess: Guess): boolean {
  const asked = reader.notation[choice];
  if (asked !== undefined) return asked;
  const { value, sure, line, subject, detail = '' } = guess;
  const [on, off] = MEANINGS[choice];
  reader.remarks.push({
    level: sure ? 'note' : 'warning',
    line,
    message: `${subject} is read as ${value ? on : off}${detail}.`,
    other: { meaning: value ? off : on, notation: { [choice]: !value } },
  });
  return value;
}

export function warn(reader: Reader, line: number, message: string): void {
  reader.remarks.push({ level: 'warning', line, message });
}

export function fail(line: number, message: string): never {
  throw new Error(`Line ${line}: ${message}`);
}

export const clip = (text: string, length = 40): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** The first few of some words, each once. */
export function listed(words: Iterable<string>, most = 12): string {
  const all = [...new Set(words)];
  const shown = all.slice(0, most).map((word) => clip(word));
  return shown.join(' ') + (all.length > most ? ` and ${all.length - most} more` : '');
}
