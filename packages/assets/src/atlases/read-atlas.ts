import { readText } from '../files/read.ts';
import { isXml, rootOf } from '../files/xml.ts';
import type { Reading } from '../images/sheet.ts';
import { readFramesOf } from './atlas.ts';
import { readJsonAtlas } from './json-atlas.ts';
import { plistFrames } from './plist-atlas.ts';
import { xmlFrames } from './xml-atlas.ts';

export function readAtlas(path: string): Reading {
  const text = readText(path);
  if (!isXml(text)) return readJsonAtlas(path);
  const root = rootOf(text);
  return readFramesOf(root.name === 'plist' ? plistFrames(path, root) : xmlFrames(path, root));
}
