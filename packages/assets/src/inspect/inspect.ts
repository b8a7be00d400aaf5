import { statSync } from 'node:fs';
import { join } from 'node:path';
import { reasonOf } from '../files/errors.ts';
import { identify, KINDS, type Kind, wrongKind } from '../files/identify.ts';
import { readBytes, withFilesRead } from '../files/read.ts';
import { CONVERTIBLE } from '../format/converted.ts';
import type { AssetUse, Inspection } from '../format/inspection.ts';
import { checkFont, checkSound, inspectImage } from './media.ts';
import { staticFile } from './static-file.ts';

type Converters = typeof import('../convert.ts');

/** A page goes by a sprite's ending to know that it was converted. */
const ENDINGS: Partial<Record<Kind, string>> = { aseprite: '.aseprite', svg: '.svg', atlas: '.json or .xml' };

function inspectPlainSprite(bytes: Buffer): Inspection {
  const kind = identify(bytes);
  if (kind === 'tiled' || kind === 'ldtk') throw wrongKind(kind, 'a sprite', 'Declare it under maps');
  if (ENDINGS[kind])
    throw new Error(`it is ${KINDS[kind]}, whose name must end in ${ENDINGS[kind]}. Rename it`);
  return inspectImage(bytes, kind);
}

function inspectFile(folder: string, use: AssetUse, path: string, converters?: Converters): Inspection {
  const bytes = readBytes(join(folder, path));
  if (converters) {
    const kind = use === 'map' ? identify(bytes) : undefined;
    if (kind && kind !== 'tiled' && kind !== 'ldtk')
      converters.refuseFile(bytes, kind, 'a map from Tiled or LDtk');
    const { frames, data, uncut, svg } = converters.prepare(folder, path).converted;
    return uncut ? { size: [frames[0][2], frames[0][3]], scalable: Boolean(svg), data } : { frames, data };
  }
  if (use === 'sprite') return inspectPlainSprite(bytes);
  if (use === 'image') return inspectImage(bytes);
  if (use === 'sound') checkSound(bytes);
  else if (use === 'font') checkFont(bytes);
  else if (identify(bytes.subarray(0, 40)) === 'pointer') throw wrongKind('pointer', 'the file');
  return {};
}

const stampOf = (files: readonly string[]): string =>
  files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((stats) => [stats?.ctimeMs, stats?.size])
    .join();

/**
 * Finds whether a game can use a file of its `static` folder as it declares it, and what it would get. With a
 * `cache`, a good file is read again only when it, or one that it refers to, has changed.
 */
export async function inspectAsset(
  folder: string,
  use: AssetUse,
  declared: string,
  cache?: Map<string, unknown>,
): Promise<Inspection> {
  const isConverted = use === 'map' || (use === 'sprite' && CONVERTIBLE.test(declared));
  // The decoders take a while to load, and many games need none.
  const converters = isConverted ? await import('../convert.ts') : undefined;
  try {
    const path = staticFile(folder, declared);
    const key = `${use} ${path}`;
    const known = cache?.get(key) as { found: Inspection; files: string[]; stamp: string } | undefined;
    if (known && known.stamp === stampOf(known.files)) return known.found;
    const [found, files] = withFilesRead(() => inspectFile(folder, use, path, converters));
    cache?.set(key, { found, files, stamp: stampOf(files) });
    return found;
  } catch (error) {
    return { problem: reasonOf(error) };
  }
}
