import { type Definition, type Line, tidyName } from './definitions.ts';
import { clip, fail, type Reader, warn } from './notation.ts';
import { PLAIN_ARROW, PRIME, QUOTED } from './patterns.ts';

/** A `mark` is a character that EBNF has a use for. Unless it is given a `role`, it is part of a symbol. */
export interface Token {
  readonly kind: 'quoted' | 'angle' | 'bare' | 'mark' | 'bar';
  readonly text: string;
  readonly line: number;
  /** Whether it touches the token before it. */
  readonly glued: boolean;
  role?: 'open' | 'close' | 'suffix' | 'comma';
}

export interface TokenRule {
  readonly head: string;
  readonly line: number;
  readonly tokens: Token[];
}

const MARKS = String.raw`()\[\]{}*+?,`;
/** Brackets that belong to one symbol: `[a-z]`, `(empty)`. */
const BRACKETED = String.raw`\[\^?(?:\w-\w|_){1,9}\]|\((?:[Ee]mpty|EMPTY)\)`;
const ANGLE = new RegExp(`(<[^<>|]{1,200}>)${PRIME}*`, 'uy');
const ARROW = new RegExp(PLAIN_ARROW);

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function scanner(heads: ReadonlySet<string>, bar: string): (line: Line, tokens: Token[]) => void {
  const hasAngles = [...heads].some((head) => /^<.+>/.test(head));
  const ends = String.raw`\s|\u{${bar.charCodeAt(0).toString(16)}}`;
  const word = new RegExp(`[^${ends}]+`, 'uy');
  const quoted = new RegExp(QUOTED, 'uy');
  const bare = new RegExp(`${BRACKETED}|[^${MARKS}][^${ends}${MARKS}${hasAngles ? '<' : ''}]*`, 'uy');

  function angleAt(text: string, position: number): string | undefined {
    const [primed, name] = matchAt(ANGLE, text, position) ?? [];
    if (!primed || !name) return undefined;
    const defined = [primed, name].find((each) => heads.has(tidyName(each)));
    const isTypeArgument = /\p{L}/u.test(text[position - 1] ?? '');
    return defined ?? (/^<\p{L}(?:.*\S)?>$/u.test(name) && !isTypeArgument ? name : undefined);
  }

  function next({ text, number }: Line, position: number, inWord: boolean): [Token['kind'], string] {
    const first = text[position];
    if (first === '|' || first === bar) return ['bar', first];
    const quote = matchAt(quoted, text, position)?.[0];
    if (quote) return ['quoted', quote];
    const whole = inWord ? '' : (matchAt(word, text, position)?.[0] ?? '');
    if (/^['"]/.test(whole)) fail(number, `the quote in ${clip(whole)} is never closed.`);
    const angle = hasAngles ? angleAt(text, position) : undefined;
    if (heads.has(whole) && whole !== angle) return ['bare', whole];
    if (angle) return ['angle', angle];
    const run = matchAt(bare, text, position)?.[0];
    return run ? ['bare', run] : ['mark', first];
  }

  return (line, tokens) => {
    let glued = false;
    for (let position = 0; position < line.text.length; ) {
      if (/\s/.test(line.text[position])) {
        glued = false;
        position++;
        continue;
      }
      const [kind, text] = next(line, position, glued && tokens[tokens.length - 1].kind !== 'bar');
      tokens.push({ kind, text: kind === 'angle' ? tidyName(text) : text, line: line.number, glued });
      glued = true;
      position += text.length;
    }
  };
}

/** Cuts each definition into tokens. */
export function tokenise(definitions: Definition[], bar: string, reader: Reader): TokenRule[] {
  const scan = scanner(new Set(definitions.map(({ head }) => head)), bar);
  const arrows = new Set(definitions.map(({ arrow }) => ARROW.exec(arrow)?.[0] ?? arrow));
  const warned = new Set<string>();
  return definitions.map(({ head, lines }) => {
    const tokens: Token[] = [];
    for (const line of lines) scan(line, tokens);
    for (const { kind, text, line } of tokens) {
      const arrow = kind === 'bare' ? (ARROW.exec(text)?.[0] ?? /⟶/.exec(text)?.[0]) : undefined;
      if (!arrow || warned.has(arrow)) continue;
      if (arrows.has(arrow))
        fail(line, `a second "${arrow}". Start a new line, or quote it to make it a terminal.`);
      warn(
        reader,
        line,
        `${clip(text)} is read as a terminal. If it is the arrow of a rule, start a new line.`,
      );
      warned.add(arrow);
    }
    return { head, line: lines[0].number, tokens };
  });
}
