import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { RgbaImage } from '@tickwork/ecs-core';
import { createImage, generateSprite, parseTemplate } from '@tickwork/sprite-gen';
import { readDocument, renderFrame } from '@tickwork/sprite-gen/files';
import { parseJson } from '../files/json.ts';
import type { Clip, Converted } from '../format/converted.ts';
import { cutOut, loadImage, packSheet, paste } from '../images/sheet.ts';
import { type Raw, readText } from '../tiled/tiled-file.ts';

const DEFAULT_MS = 100;

function playOrder({ from, to, direction = 'forward' }: Raw): number[] {
  const frames = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  if (direction.endsWith('reverse')) frames.reverse();
  return direction.startsWith('pingpong') ? [...frames, ...frames.slice(1, -1).reverse()] : frames;
}

function withClips(images: RgbaImage[], durations: number[], tags: [string, number[]][]): Converted {
  const clips = tags.map(([name, frames]): Clip => {
    if (frames.length === 0 || frames.some((frame) => !images[frame]))
      throw new Error(`the tag "${name}" names a frame that isn't there`);
    return { name, frames, durationsMs: frames.map((frame) => durations[frame] || DEFAULT_MS) };
  });
  return packSheet(images, { clips });
}

export function convertAseprite(path: string): Converted {
  const { document } = readDocument(readFileSync(path));
  return withClips(
    document.frames.map((_, frame) => renderFrame(document, frame)),
    document.frames.map(({ durationMs }) => durationMs),
    document.tags.map((tag) => [tag.name, playOrder(tag)]),
  );
}

export function convertTemplate(path: string): Converted {
  const template = parseTemplate(readText(path));
  const strip = generateSprite(template);
  const count = template.settings.frames ?? 1;
  const width = strip.width / count;
  const frames = Array.from({ length: count }, (_, i) => i);
  return withClips(
    frames.map((i) => cutOut(strip, [i * width, 0, width, strip.height])),
    [],
    [['idle', frames]],
  );
}

function untrimmed(
  sheet: RgbaImage,
  { frame, rotated, spriteSourceSize, sourceSize = frame }: Raw,
): RgbaImage {
  if (rotated) throw new Error("a rotated frame isn't supported. Export the sheet without rotation");
  if (![frame?.x, frame?.y, frame?.w, frame?.h].every(Number.isInteger))
    throw new Error(`a frame needs whole numbers for x, y, w and h, not ${JSON.stringify(frame)}`);
  const image = createImage(sourceSize.w, sourceSize.h);
  paste(
    image,
    cutOut(sheet, [frame.x, frame.y, frame.w, frame.h]),
    spriteSourceSize?.x ?? 0,
    spriteSourceSize?.y ?? 0,
  );
  return image;
}

/** A damaged sheet is a sheet too, so that the build says what is wrong with it. */
export function isSheet(path: string): boolean {
  let text = '';
  try {
    text = readText(path);
    const { frames, meta } = parseJson(text) as Raw;
    return Boolean(frames && meta?.image);
  } catch {
    return ['"frames"', '"meta"', '"image"'].every((key) => text.includes(key));
  }
}

export function convertSheet(path: string): Converted {
  const { frames, meta, animations = {}, tilesets } = (parseJson(readText(path)) ?? {}) as Raw;
  if (tilesets) throw new Error('it is a Tiled map, whose name must end in .tmj. Rename it');
  if (!frames || !meta?.image) throw new Error("it isn't a sprite sheet, which has frames and meta.image");
  const sheet = loadImage(resolve(dirname(path), meta.image));
  const entries = Object.entries<Raw>(frames);
  const names = entries.map(([key, { filename = key }]) => filename);
  const tags = new Map<string, number[]>([
    ...(meta.frameTags ?? []).map((tag: Raw) => [tag.name, playOrder(tag)]),
    ...Object.entries<string[]>(animations).map(([name, list]) => [
      name,
      list.map((it) => names.indexOf(it)),
    ]),
  ]);
  return withClips(
    entries.map(([, it]) => untrimmed(sheet, it)),
    entries.map(([, it]) => it.duration),
    [...tags],
  );
}
