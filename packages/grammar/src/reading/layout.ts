// Where rules and their alternatives end.
import type { Definition, Line } from './definitions.ts';
import { clip, decide, type Reader, warn } from './notation.ts';
import { maskQuotes, PLAIN_ARROW } from './patterns.ts';

const BAR_LOOKALIKE = /[∣｜│¦ǀ]/;
const IS_PLAIN_ARROW = new RegExp(`^(?:${PLAIN_ARROW})$`);

const lastLine = ({ lines }: Definition): Line => lines[lines.length - 1];
const bodyOf = ({ lines }: Definition): string => lines.map(({ text }) => maskQuotes(text)).join('\n');
const endsWith = (body: string, mark: string): boolean => body.endsWith(mark) && !body.endsWith('..');
const hasPlainArrows = (definitions: Definition[]): boolean =>
  definitions.every(({ arrow }) => IS_PLAIN_ARROW.test(arrow));

/** Takes off the `;` or `.` after each rule, if that is what they are. A statement's own `;` stays. */
export function dropTerminators(definitions: Definition[], reader: Reader): boolean {
  const bodies = definitions.map(bodyOf);
  const count = (mark: string): number => bodies.filter((body) => endsWith(body, mark)).length;
  const mark = count('.') > count(';') ? '.' : ';';
  const ended = definitions.filter((_, place) => endsWith(bodies[place], mark));
  if (ended.length === 0) return false;

  const standsAlone = ended.some((each) => each.lines.length > 1 && lastLine(each).text.trim() === mark);
  const isElsewhere = bodies.some((body) => body.slice(0, -1).replaceAll('..', '').includes(mark));
  const endsMost = ended.length * 2 > definitions.length && !isElsewhere;
  if (!standsAlone && !endsMost && reader.notation.terminators === undefined) return false;

  const endsAll = ended.length === definitions.length;
  const isMarked = definitions[0].arrow === ':' || bodies.some((body) => body.includes('"'));
  const isOnlyAfterLastChoice =
    new Set(definitions.map(({ head }) => head)).size === definitions.length &&
    bodies.some((body) => /[εϵ]\s?.$/.test(body) || (definitions.length > 1 && body.includes('|')));
  const isPlain = hasPlainArrows(definitions);
  const value =
    standsAlone || (isPlain ? endsAll && (isMarked || isOnlyAfterLastChoice) : endsAll || isMarked);
  const terminates = decide(reader, 'terminators', {
    value,
    sure: value && !isElsewhere && (standsAlone || isMarked),
    line: lastLine(ended[0]).number,
    subject: `the last "${mark}"`,
  });
  if (terminates) for (const each of ended) lastLine(each).text = lastLine(each).text.slice(0, -1);
  return terminates;
}

/** Puts in the bars of a grammar that gives each alternative a line, under the rule's name. */
export function unstack(definitions: Definition[], terminated: boolean, reader: Reader): void {
  const isHeadAlone = ({ lines }: Definition): boolean => lines.length > 1 && lines[0].text.trim() === '';
  const looseLines = ({ lines }: Definition): Line[] =>
    lines.filter(
      ({ text }, place) =>
        place > 0 && !/^\s*(?:\||$)/.test(text) && !/(?:^|\|)$/.test(lines[place - 1].text.trim()),
    );
  const loose = definitions.filter((each) => looseLines(each).length > 0);
  const barFirst = definitions.find((each) => isHeadAlone(each) && each.lines[1].text.trim()[0] === '|');
  let stacked = reader.notation.stacked ?? false;
  if (!terminated && loose.length > 0) {
    const { number, text } = looseLines(loose[0])[0];
    const value = loose.every((each) => isHeadAlone(each) && !bodyOf(each).includes('|'));
    const subject = `the rule at "${clip(text.trim())}"`;
    stacked = decide(reader, 'stacked', { value, sure: false, line: number, subject });
  } else if (!terminated && barFirst) {
    const value = !hasPlainArrows(definitions);
    const detail = `, so the first alternative is ${value ? 'not ' : ''}empty`;
    const line = barFirst.lines[1].number;
    stacked = decide(reader, 'stacked', { value, sure: false, line, subject: 'this rule', detail });
  }
  if (!stacked) return;
  for (const definition of definitions) {
    for (const line of looseLines(definition)) line.text = `| ${line.text}`;
    if (isHeadAlone(definition)) definition.lines[1].text = definition.lines[1].text.replace(/^\s*\|/, '');
  }
}

/** The character between alternatives. In a text without `|`, it may be a look-alike or a slash. */
export function chooseBar(definitions: Definition[], reader: Reader): string {
  const asked = reader.notation.bar;
  if (asked !== undefined && asked.length !== 1) throw new Error(`A bar is one character, not "${asked}".`);
  if (asked) return asked;
  const lines = definitions.flatMap((each) => each.lines);
  const masked = lines.map(({ text }) => maskQuotes(text));
  const text = masked.join('\n');
  const lineOf = (mark: string): number => lines[masked.findIndex((each) => each.includes(mark))].number;
  if (text.includes('||')) {
    warn(
      reader,
      lineOf('||'),
      `|| is read as an empty alternative between two bars. For a terminal, write '||'.`,
    );
  }
  const hasBars = text.includes('|');
  const lookalike = BAR_LOOKALIKE.exec(text)?.[0];
  // Where there is a * too, a slash is more likely to divide.
  const isSlashSure = /\/\s?[εϵ∈λ]|[εϵ∈λ]\s?\//.test(text) || definitions[0].arrow === '<-';
  const slash = !hasBars && text.includes('/') && (isSlashSure || !text.includes('*'));
  const mark = lookalike ?? (slash ? '/' : undefined);
  if (!mark) return '|';
  const separates = lookalike ? !hasBars : isSlashSure;
  const meanings = ['a bar between alternatives', 'a terminal'];
  const [taken, meaning] = separates ? meanings : meanings.reverse();
  reader.remarks.push({
    level: 'warning',
    line: lineOf(mark),
    message: `${mark} is read as ${taken}.`,
    other: { meaning, notation: { bar: separates ? '|' : mark } },
  });
  return separates ? mark : '|';
}
