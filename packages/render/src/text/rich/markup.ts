import { packColor } from '../../color/color.ts';
import { type RichText, type Span, spansOf } from './spans.ts';

const TAG = /\[\[|\[\s*(\/?)\s*(b|i|color|icon)\s*(?:=([^[\]]*))?\]/gi;

/** The tags that are open, each with the look within it. */
type Open = { readonly name: string; readonly look: Span }[];

function lookOf(name: string, value: string): Span {
  if (name === 'b') return { bold: true };
  if (name === 'i') return { italic: true };
  if (!value) throw new Error(`[${name}] needs a value, as in [color=gold] or [icon=coin]`);
  if (name === 'color') {
    packColor(value);
    return { color: value };
  }
  const [, icon, frame] = /^(.*?)(?::(\d+))?$/s.exec(value) as string[];
  return frame ? { icon, frame: Number(frame) } : { icon };
}

function read(source: string, open: Open, spans: Span[]): void {
  const add = (span: Span): void => {
    if (span.text !== '') spans.push({ ...open.at(-1)?.look, ...span });
  };
  let end = 0;
  for (const { 0: whole, 1: closes, 2: word, 3: value = '', index } of source.matchAll(TAG)) {
    add({ text: source.slice(end, index) + (word ? '' : '[') });
    end = index + whole.length;
    if (!word) continue;
    const name = word.toLowerCase();
    if (closes) {
      const last = open.pop()?.name;
      if (last !== name)
        throw new Error(
          last ? `${whole} comes before [/${last}]` : `${whole} closes nothing. Write [[ for a bracket`,
        );
      continue;
    }
    const look = lookOf(name, value.trim().replace(/^(["'])(.*)\1$/, '$2'));
    if (look.icon) add(look);
    else open.push({ name, look: { ...open.at(-1)?.look, ...look } });
  }
  add({ text: source.slice(end) });
}

/**
 * Reads `[b]`, `[i]`, `[color=gold]` and `[icon=items:3]` into spans. Any other bracket is text, and so is `[[`. As
 * the tag of a template, it keeps what is put in, such as a player's name, as it is.
 */
export function markup(source: string | TemplateStringsArray, ...values: (RichText | number)[]): Span[] {
  const sources = typeof source === 'string' ? [source] : source;
  const open: Open = [];
  const spans: Span[] = [];
  for (const [index, part] of sources.entries()) {
    try {
      read(part, open, spans);
    } catch (cause) {
      const reason = (cause as Error).message.replace(/[^.?]$/, '$&.');
      throw new Error(`In the text "${sources.join('…').slice(0, 80)}": ${reason}`, { cause });
    }
    if (index === sources.length - 1) break;
    const value = values[index];
    for (const span of spansOf(Array.isArray(value) ? value : String(value)))
      spans.push({ ...open.at(-1)?.look, ...span });
  }
  return spans;
}
