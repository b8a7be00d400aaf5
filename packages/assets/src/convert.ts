import { join, resolve } from 'node:path';
import { createImage } from '@tickwork/sprite-gen';
import { writePng } from '@tickwork/sprite-gen/files';
import { artData, idle } from './art/clips.ts';
import { readFrames } from './art/documents.ts';
import { readTemplate } from './art/template.ts';
import { readAtlas } from './atlases/read-atlas.ts';
import { reasonOf } from './files/errors.ts';
import { identify, type Kind, wrongKind } from './files/identify.ts';
import { parseJson } from './files/json.ts';
import { readBytes, textOf } from './files/read.ts';
import { rootOf } from './files/xml.ts';
import type { Converted } from './format/converted.ts';
import { decodeImage } from './images/load.ts';
import { paste } from './images/pixels.ts';
import { layOut, type Reading } from './images/sheet.ts';
import { readLdtk } from './ldtk/project.ts';
import { convertSvg } from './svg/svg.ts';
import { readTiledMap } from './tiled/map.ts';

/** Whether a file is a map or art that a build converts. JSON and XML are told by their contents. */
export function isConvertible(path: string): boolean {
  if (/\.(tmx|tmj|ldtk|aseprite|ase|sprite|svg|gif)$/i.test(path)) return true;
  if (!/\.(json|xml|plist)$/i.test(path)) return false;
  try {
    return ['tiled', 'ldtk', 'atlas'].includes(identify(readBytes(path)));
  } catch {
    return false;
  }
}

/** Throws for a file that no reader takes. Damaged JSON or XML is told where its fault is. */
export function refuseFile(bytes: Buffer, kind: Kind, wanted: string): never {
  if (kind === 'json') parseJson(textOf(bytes));
  if (kind === 'xml') rootOf(textOf(bytes));
  throw wrongKind(kind, wanted);
}

function read(folder: string, path: string, bytes: Buffer, kind: Kind): Reading {
  const file = resolve(join(folder, path));
  if (kind === 'tiled') return readTiledMap(file, resolve(folder, '..'));
  if (kind === 'ldtk') return readLdtk(file);
  if (kind === 'atlas') return readAtlas(file);
  if (kind === 'aseprite') return readFrames(bytes);
  if (kind === 'gif' || kind === 'webp') {
    const reading = readFrames(bytes);
    return { ...reading, uncut: reading.images.length === 1 };
  }
  if (kind === 'png' || kind === 'jpeg' || kind === 'bmp')
    return { images: [decodeImage(bytes)], data: artData([undefined], [idle(1)]), uncut: true };
  // A template is plain text, with nothing in it that says so.
  if (/\.sprite$/i.test(path) && kind !== 'pointer') return readTemplate(textOf(bytes));
  return refuseFile(bytes, kind, 'a map, a sprite sheet or art');
}

/** All of a conversion but its costly end: `png` is empty, and `paint` gives it. */
export function prepare(folder: string, path: string): { converted: Converted; paint(): string } {
  const bytes = readBytes(join(folder, path));
  const kind = identify(bytes);
  if (kind === 'svg') return { converted: convertSvg(textOf(bytes)), paint: () => '' };
  const reading = read(folder, path, bytes, kind);
  const { images, data, uncut } = reading;
  const { width, height, frames } = layOut(reading);
  return {
    converted: { png: '', frames, data, ...(uncut && { uncut }) },
    paint() {
      const sheet = createImage(width, height);
      for (const [index, image] of images.entries()) paste(sheet, image, frames[index][0], frames[index][1]);
      return Buffer.from(writePng(sheet)).toString('base64');
    },
  };
}

/** Turns a map or art within a game's `static` folder into what the game loads. For build tools, in Node. */
export function convertAsset(folder: string, path: string): Converted {
  try {
    const { converted, paint } = prepare(folder, path);
    return { ...converted, png: paint() };
  } catch (error) {
    throw new Error(`Can't convert static/${path}: ${reasonOf(error)}.`, { cause: error });
  }
}
