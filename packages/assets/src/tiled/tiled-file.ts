import type { XmlElement } from '@rgrove/parse-xml';
import { parseJson, type Raw } from '../files/json.ts';
import { readText } from '../files/read.ts';
import { elementsOf, isXml, rootOf } from '../files/xml.ts';

const LAYERS: Raw = {
  layer: 'tilelayer',
  objectgroup: 'objectgroup',
  imagelayer: 'imagelayer',
  group: 'group',
};
const LISTS: Raw = { tileset: 'tilesets', tile: 'tiles', object: 'objects', chunk: 'chunks' };
const TEXTS = /^(name|class|type|source|value|template|points|trans|fontfamily|.*color)$/;

function propertyOf(element: XmlElement): Raw {
  const { name, type, propertytype, value = element.text } = element.attributes;
  if (type === 'list') return { name, value: elementsOf(element).map(propertyOf) };
  if (type === 'class') {
    const members: Raw[] = fromXml(element).properties ?? [];
    return { name, type, propertytype, value: Object.fromEntries(members.map((it) => [it.name, it.value])) };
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

function imageOf(element: XmlElement): Raw {
  const { source = '', trans } = element.attributes;
  const embedded = element.text.trim();
  return { image: embedded ? `data:;base64,${embedded}` : source, transparentcolor: trans };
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
    else if (name === 'image') Object.assign(raw, imageOf(child));
    else if (name === 'text') raw.text = { ...fromXml(child), text: child.text };
    else if (name === 'polygon' || name === 'polyline')
      raw[name] = (attributes.points?.match(/\S+/g) ?? [])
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

/** Reads a map, a tileset or a template, in XML or JSON, into the shape of the JSON. */
export function readTiledFile(path: string): Raw {
  const text = readText(path);
  return isXml(text) ? fromXml(rootOf(text)) : Object(parseJson(text));
}
