import { unknownName } from '@tickwork/ecs-core/text';
import type { Tile } from '../map/geometry.ts';

/** A line of scenario text that can't be used. Lines and columns count from 1. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  /** The message without the place. */
  readonly problem: string;

  constructor(line: number, column: number, problem: string) {
    super(`Line ${line}, column ${column}: ${problem}`);
    this.line = line;
    this.column = column;
    this.problem = problem;
  }
}

/** A comment, a quoted title, a slash, a leading plus, or a word. */
const WORD = /#.*|"(?:[^"\\]|\\.)*"?|\/|(?<=^\s*)\+|[^\s#"/]+/gs;

/** Names are the same in any letter case, and with hyphens for underscores. */
const plain = (word: string): string => word.toLowerCase().replaceAll('-', '_');
const squashed = (name: string): string => name.replaceAll('_', '');

/** Reads the words of one line in turn. */
export class Line {
  readonly number: number;
  private readonly words: { text: string; column: number }[];
  private next = 0;

  constructor(text: string, number: number) {
    this.number = number;
    this.words = [...text.matchAll(WORD)]
      .filter(([word]) => word[0] !== '#')
      .map((match) => ({ text: match[0], column: match.index + 1 }));
  }

  get done(): boolean {
    return this.next >= this.words.length;
  }

  /** Blames the word that was read last. */
  fail(problem: string): never {
    const last = this.words[this.words.length - 1];
    const column = this.words[Math.max(0, this.next - 1)]?.column ?? last.column + last.text.length;
    throw new ScenarioError(this.number, column, problem);
  }

  word(expected: string): string {
    return this.words[this.next++]?.text ?? this.fail(`Expected ${expected}, but the line ends.`);
  }

  label(): string {
    const word = this.word("a module's label");
    return /^["/]/.test(word) ? this.unexpected("a module's label, such as smelter") : plain(word);
  }

  title(): string {
    const word = this.word('a title');
    try {
      if (word[0] === '"') return JSON.parse(word);
    } catch {}
    return this.unexpected('a title between double quotes');
  }

  name<Name extends string>(what: string, known: Iterable<Name>): Name {
    const word = this.word(`${/^[aeiou]/.test(what) ? 'an' : 'a'} ${what}`);
    const names = [...known];
    const name = plain(word.slice(0, 200));
    return (
      names.find((other) => other === name) ??
      names.find((other) => squashed(other) === squashed(name)) ??
      this.fail(unknownName(what, word, names))
    );
  }

  integer(expected: string, least = 0, most = Number.MAX_SAFE_INTEGER): number {
    const word = this.word(expected).replace('\u2212', '-');
    const value = Number(word);
    return /^[-+]?\d+$/.test(word) && value >= least && value <= most ? value + 0 : this.unexpected(expected);
  }

  pair(expected: string, least = -Number.MAX_SAFE_INTEGER): Tile {
    const x = this.integer(expected, least);
    if (this.word(expected) !== '/') this.unexpected(`a slash, in ${expected}`);
    return { x, y: this.integer(expected, least) };
  }

  end(): void {
    if (this.done) return;
    this.next++;
    this.unexpected('the end of the line');
  }

  private unexpected(expected: string): never {
    return this.fail(
      `Expected ${expected}, but found ${JSON.stringify(this.words[this.next - 1].text.slice(0, 40))}.`,
    );
  }
}
