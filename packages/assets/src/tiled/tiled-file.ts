import { readFileSync } from 'node:fs';
import { gunzipSync, inflateSync } from 'node:zlib';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { decodeText } from '@tickwork/ecs-core/text';
import { parseJson } from '../files/json.ts';
import { within } from '../files/within.ts';

/** A part of a Tiled file, in the shape of its JSON format. */
// biome-ignore lint/suspicious/noExplicitAny: the readers check each field that they use
export type Raw = Record<string, any>;

const LAYERS: Raw = {
  layer: 'tilelayer',
  objectgroup: 'objectgroup',
  imagelayer: 'imagelayer',
  group: 'group',
};
const LISTS: Raw = { tileset: 'tilesets', tile: 'tiles', object: 'objects', chunk: 'chunks' };
const TEXTS = /^(name|class|type|source|value|template|points|trans|.*color)$/;
export const MAX_CELLS = 2 ** 24;

const elementsOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((it) => it instanceof XmlElement);

function propertyOf(element: XmlElement): Raw {
  const { name, type, value = element.text } = element.attributes;
  if (type === 'list') return { name, value: elementsOf(element).map(propertyOf) };
  if (type === 'class') {
    const members: Raw[] = fromXml(element).properties ?? [];
    return { name, value: Object.fromEntries(members.map((it) => [it.name, it.value])) };
  }
  return {
    name,
    value: type === 'bool' ? value === 'true' : /^(int|float|object)$/.test(type) ? Number(value) : value,
  };
}

function cellsOf(element: XmlElement, encoding?: string): string | number[] {
  if (encoding === 'base64') return element.text.trim();
  if (encoding === 'csv')
    return element.text
      .split(',')
      .filter((it) => it.trim())
      .map(Number);
  return elementsOf(element).map(({ attributes }) => Number(attributes.gid ?? 0));
}

function fromXml(element: XmlElement): Raw {
  const raw: Raw = {};
  const append = (list: string, item: Raw): void => {
    raw[list] ??= [];
    raw[list].push(item);
  };
  for (const [key, text] of Object.entries(element.attributes))
    raw[key] = TEXTS.test(key) || Number.isNaN(Number(text)) ? text : Number(text);
  for (const child of elementsOf(element)) {
    const { name, attributes } = child;
    if (name === 'properties') raw.properties = elementsOf(child).map(propertyOf);
    else if (name === 'animation') raw.animation = elementsOf(child).map(fromXml);
    else if (name === 'image')
      Object.assign(raw, { image: attributes.source ?? '', transparentcolor: attributes.trans });
    else if (name === 'polygon' || name === 'polyline')
      raw[name] = attributes.points
        .trim()
        .split(/\s+/)
        .map((pair) => pair.split(',').map(Number))
        .map(([x, y]) => ({ x, y }));
    else if (name === 'data') {
      const chunks = elementsOf(child).filter((it) => it.name === 'chunk');
      Object.assign(raw, attributes);
      if (chunks.length === 0) raw.data = cellsOf(child, raw.encoding);
      else raw.chunks = chunks.map((chunk) => ({ ...fromXml(chunk), data: cellsOf(chunk, raw.encoding) }));
    } else if (Object.hasOwn(LAYERS, name)) append('layers', { ...fromXml(child), type: LAYERS[name] });
    else if (Object.hasOwn(LISTS, name)) append(LISTS[name], fromXml(child));
    else raw[name] = fromXml(child);
  }
  return raw;
}

export const readText = (path: string): string => decodeText(readFileSync(path));

/** Reads a map or a tileset, in XML or JSON. */
export function readTiledFile(path: string): Raw {
  const text = readText(path);
  return /^\s*</.test(text) ? fromXml(parseXml(text.trim()).root as XmlElement) : (parseJson(text) ?? {});
}

/** Tiled wraps each item of a list with its type. */
function unwrap(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => unwrap(item?.value ?? item));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, unwrap(member)]));
}

/** Before Tiled 1.2, JSON had objects where it now has lists. */
export function requireList(list: unknown = []): Raw[] {
  if (Array.isArray(list)) return list;
  throw new Error("the JSON of Tiled before 1.2 isn't supported. Save it again with a newer Tiled");
}

export const propertiesOf = ({ properties }: Raw): Raw =>
  Object.fromEntries(requireList(properties).map(({ name, value }) => [name, unwrap(value)]));

/** The tile numbers of a layer or of one of its chunks. */
export function decodeCells({ name, compression }: Raw, { data, width, height }: Raw): number[] {
  let cells = data;
  if (typeof data === 'string') {
    if (compression && compression !== 'zlib' && compression !== 'gzip')
      throw new Error(
        `the layer "${name}" has ${compression} compression, which isn't supported. Choose zlib, gzip or CSV`,
      );
    const packed = Buffer.from(data, 'base64');
    const unpack = compression === 'gzip' ? gunzipSync : inflateSync;
    const bytes = compression
      ? within(`the ${compression} data of the layer "${name}"`, () =>
          unpack(packed, { maxOutputLength: MAX_CELLS * 4 }),
        )
      : packed;
    cells = Array.from({ length: bytes.length >> 2 }, (_, i) => bytes.readUInt32LE(i * 4));
  }
  if (cells?.length !== width * height || !cells.every(Number.isInteger))
    throw new Error(`the layer "${name}" should have ${width}×${height} tile numbers`);
  return cells;
}
