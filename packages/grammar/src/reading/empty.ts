// The two markers that are no tokens: ε and the closing $.
import { type Choice, type Item, looseWords, sequencesOf, type Word } from './items.ts';
import { decide, type Reader, warn } from './notation.ts';

const EPSILON = /^(?:ε|ϵ|epsilon)$/i;
const LOOKALIKE = /^(?:[ɛƐєЄԑℇ϶∈∊€𝛆𝜀𝜺𝝴𝞮𝛜𝜖𝝐𝞊𝟄]|%empty)$/u;
const SPELLING =
  /^(?:[<(]|\$?\\|&)?(?:[εϵλ]|eps|(?:var)?epsilon|lambda|empty)[>)$;]?$|^\\[eL]$|^<(?:null|nil)>$/iu;
/** What courses without Greek letters use, and others mean as terminals. */
const STAND_IN = /^(?:[$@#~^&_%!?∅Øøe]|null|nil|none|nothing|.*[_-](?:eps|epsilon|empty))$/i;
const END_MARKER = /^(?:\$\$?|⊣)$/;

const textOf = (item: Item | undefined): string => (item && item.kind !== 'group' ? item.text : '');

interface Use {
  readonly line: number;
  /** Whether it is always a whole alternative. */
  alone: boolean;
  /** Whether it is always listed among signs, as in `∈ | ⊂`. */
  amongSigns: boolean;
  /** Whether it is ever the alternative to something longer, as ε is in a list. */
  endsList: boolean;
}

function usesOf(choices: Choice[], heads: ReadonlySet<string>): Map<string, Use> {
  const uses = new Map<string, Use>();
  for (const { sequences, head } of choices) {
    const signs = sequences.filter(
      ({ items }) => items.length === 1 && /^[\p{S}\p{P}]+$/u.test(textOf(items[0])),
    );
    const isSigns = signs.length > 1 && signs.length === sequences.length;
    const hasLonger =
      sequences.length === 1 ||
      sequences.some(({ items }) => items.length > 1 || (textOf(items[0]).length > 1 && head.length < 3));
    for (const sequence of sequences) {
      for (const { text, line } of looseWords(sequence, heads)) {
        const use = uses.get(text) ?? { line, alone: true, amongSigns: true, endsList: false };
        uses.set(text, use);
        use.alone &&= sequence.items.length === 1;
        use.amongSigns &&= isSigns;
        use.endsList ||= hasLonger || text !== 'e';
      }
    }
  }
  return uses;
}

/** The words besides ε that this text uses for nothing. A λ that has neighbours is a terminal. */
function spellingsOf(uses: Map<string, Use>, reader: Reader): string[] {
  const hasEpsilon = [...uses.keys()].some((text) => EPSILON.test(text));
  const candidates = [...uses].filter(([text, { alone }]) => alone && !EPSILON.test(text));
  const chosen = candidates.filter(
    ([text, { amongSigns }]) => !amongSigns && (LOOKALIKE.test(text) || (SPELLING.test(text) && !hasEpsilon)),
  );
  const spellings = chosen.map(([text]) => text);
  for (const [text, { line }] of chosen) {
    const other = { meaning: 'a terminal', notation: { empty: ['ε'] } };
    reader.remarks.push({ level: 'note', line, message: `${text} is read as ε.`, other });
  }
  for (const [text, { line, alone, amongSigns, endsList }] of uses) {
    if (EPSILON.test(text) || spellings.includes(text)) continue;
    const isStandIn =
      STAND_IN.test(text) && alone && endsList && !amongSigns && !hasEpsilon && !chosen.length;
    if (!isStandIn && !LOOKALIKE.test(text) && !SPELLING.test(text)) continue;
    const other = { meaning: 'ε', notation: { empty: [...spellings, text] } };
    reader.remarks.push({ level: 'warning', line, message: `${text} is read as a terminal.`, other });
  }
  return spellings;
}

/** Takes out every word that means nothing. */
export function dropEmpties(choices: Choice[], heads: ReadonlySet<string>, reader: Reader): void {
  const spellings = new Set(reader.notation.empty ?? spellingsOf(usesOf(choices, heads), reader));
  const isEmpty = (item: Item): boolean => {
    if (item.kind === 'group') return false;
    if (item.kind === 'quoted') return item.text.length === 2;
    return !heads.has(item.text) && (EPSILON.test(item.text) || spellings.has(item.text));
  };
  for (const { sequences } of choices) {
    const blanks = sequences.filter(({ items }) => items.length === 0);
    if (blanks.length > 1) {
      warn(reader, blanks[1].line, "two alternatives are blank. If a bar is meant as a terminal, write '|'.");
    }
    for (const sequence of sequences) sequence.items = sequence.items.filter((item) => !isEmpty(item));
  }
}

/** Takes off the `$` of `S -> E $`, and returns it. */
export function dropEndMarker(
  rules: Choice[],
  choices: Choice[],
  start: string,
  reader: Reader,
): string | undefined {
  const items = sequencesOf(choices).flatMap((sequence) => sequence.items);
  const starts = rules.flatMap(({ head, sequences }) => (head === start ? sequences : []));
  const closed = starts.filter((sequence) => END_MARKER.test(textOf(sequence.items.at(-1))));
  const marker = closed.find((sequence) => sequence.items.length > 1)?.items.at(-1) as Word | undefined;
  if (!marker || rules.some(({ head }) => head === marker.text)) return undefined;
  const value =
    closed.length === starts.length &&
    items.filter((item) => textOf(item) === marker.text).length === closed.length &&
    !items.some((item) => textOf(item) === start);
  const subject = `the closing ${marker.text}`;
  if (!decide(reader, 'endMarker', { value, sure: value, line: marker.line, subject })) return undefined;
  for (const sequence of closed) sequence.items.pop();
  return marker.text;
}
