// AngelCode's BMFont format. Its text and XML forms have the same records with the same attributes.
import type { Font, Glyph } from '@tickwork/render/text';

/** Exporters write `letter=">"`, `letter="&"` and even `letter="""`, which no XML parser takes. */
const RECORD = /(?:^[ \t]*|<)(info|common|page|char|kerning|distanceField)(?=\s)/gim;
const ATTRIBUTE = /(\w+)\s*=\s*(?:"("|[^"]*)"|'([^']*)'|([^\s>]*))/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

class Fields {
  private readonly values = new Map<string, string>();
  private readonly place: () => string;

  constructor(text: string, place: () => string) {
    this.place = place;
    for (const [, name, double, single, bare] of text.matchAll(ATTRIBUTE)) {
      const key = name.toLowerCase();
      if (!this.values.has(key)) this.values.set(key, double ?? single ?? bare.replace(/\/$/, ''));
    }
  }

  fail(problem: string): never {
    throw new Error(`${this.place()} ${problem}`);
  }

  text(name: string): string {
    const value = this.values.get(name.toLowerCase())?.trim() ?? this.fail(`has no ${name}`);
    return value.replace(/&(\w+);/g, (whole, entity) => ENTITIES[entity] ?? whole);
  }

  number(name: string, usual?: number): number {
    if (usual !== undefined && !this.values.has(name.toLowerCase())) return usual;
    const text = this.text(name);
    return /^[+-]?\d+(\.\d+)?$/.test(text)
      ? Number(text)
      : this.fail(`has ${name}="${text}", which is no number`);
  }

  /** Empty for the id −1, which is the picture of a missing character. */
  character(name: string): string {
    const code = this.number(name);
    if (!Number.isInteger(code) || code > 0x10ffff) this.fail(`has ${name}=${code}, which is no character`);
    return code < 0 ? '' : String.fromCodePoint(code);
  }
}

function* recordsOf(source: string): Generator<[name: string, fields: Fields]> {
  const text = source.replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ' '));
  const starts = [...text.matchAll(RECORD)];
  for (const [i, { 1: name, index }] of starts.entries()) {
    const place = (): string => `the ${name} on line ${text.slice(0, index).split('\n').length}`;
    yield [name.toLowerCase(), new Fields(text.slice(index, starts[i + 1]?.index), place)];
  }
}

/** The font without its pixels, and the files that hold those, by page. */
export function parseBMFont(source: string): { font: Required<Font>; files: Map<number, string> } {
  const advances = new Map<string, number>();
  const glyphs = new Map<string, Glyph>();
  const kerning = new Map<string, number>();
  const files = new Map<number, string>();
  let size = 0;
  let lineHeight = 0;
  for (const [name, fields] of recordsOf(source)) {
    if (name === 'info') size = Math.abs(fields.number('size', 0));
    else if (name === 'page') files.set(fields.number('id', 0), fields.text('file'));
    else if (name === 'kerning')
      kerning.set(fields.character('first') + fields.character('second'), fields.number('amount'));
    else if (name === 'distancefield') fields.fail('makes it a distance field. Export plain pixels');
    else if (name === 'common') {
      lineHeight = fields.number('lineHeight');
      if (fields.number('packed', 0)) fields.fail('packs letters into colour channels. Export them unpacked');
    } else {
      const character = fields.character('id');
      if (!character) continue;
      const frame = ['x', 'y', 'width', 'height'].map((field) => fields.number(field));
      const place = { x: fields.number('xoffset', 0), y: fields.number('yoffset', 0) };
      advances.set(character, fields.number('xadvance'));
      if (frame[2] > 0 && frame[3] > 0)
        glyphs.set(character, { page: fields.number('page', 0), frame, ...place });
    }
  }
  const missing = [
    !(lineHeight > 0) && 'lineHeight',
    files.size === 0 && 'page',
    glyphs.size === 0 && 'char',
  ].find(Boolean);
  if (missing) throw new Error(`it has no ${missing}. Export it as BMFont, in text or XML`);
  size ||= lineHeight;
  if (!advances.has(' ')) advances.set(' ', Math.ceil(size / 3));
  return { font: { size, advances, bitmap: { lineHeight, glyphs, kerning, pages: [] } }, files };
}
