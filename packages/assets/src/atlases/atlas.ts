import { basename, dirname, extname } from 'node:path';
import type { RgbaImage } from '@tickwork/ecs-core';
import type { Point, Rect } from '@tickwork/render';
import { createImage } from '@tickwork/sprite-gen';
import { artData, type Sequence } from '../art/clips.ts';
import { within } from '../files/errors.ts';
import { findFile, lookForFile } from '../files/find.ts';
import { loadImage } from '../images/load.ts';
import { cutOut, gathered, paste } from '../images/pixels.ts';
import { checkArea, type Reading } from '../images/sheet.ts';

/** A frame, as every kind of atlas can describe it. */
export interface AtlasFrame {
  readonly name: string;
  /** The path of its image. */
  readonly page: string;
  /** As it lies there, which is a quarter turn clockwise if it is rotated. */
  readonly area: Rect;
  readonly rotated: boolean;
  /** If its clear margin was trimmed: where the rest lay in the whole, and the size of that. */
  readonly offset?: Point;
  readonly size?: Point;
  /** As shares of the whole. */
  readonly pivot?: Point;
  readonly scale?: number;
  readonly durationMs?: number;
}

/** The image of an atlas. Packs often name none, or one that has since been renamed along with the atlas. */
export function pageOf(path: string, written: string | undefined, isOnlyPage = true): string {
  const folders = [dirname(path)];
  const stem = basename(path, extname(path));
  const twins = isOnlyPage ? ['.png', '.webp', '.jpg'].map((ending) => stem + ending) : [];
  for (const name of written ? [written, ...twins] : twins) {
    const found = lookForFile(name, folders);
    if (found) return found;
  }
  return findFile(written || `${stem}.png`, folders);
}

function wholeSize({ area: [, , width, height], rotated, size }: AtlasFrame): Point {
  return (size ?? (rotated ? [height, width] : [width, height])).map((side) => Math.max(Math.ceil(side), 1));
}

function restored(frame: AtlasFrame, page: RgbaImage): RgbaImage {
  const { area, rotated, offset = [0, 0] } = frame;
  const [width, height] = wholeSize(frame);
  const whole = createImage(width, height);
  if (area[2] * area[3] === 0) return whole;
  const stored = cutOut(page, area);
  const part = rotated
    ? gathered(stored, stored.height, stored.width, (x, y) => [stored.width - 1 - y, x])
    : stored;
  paste(whole, part, Math.round(offset[0]), Math.round(offset[1]));
  return whole;
}

function checkFrame({ name, area, offset = [], size = [], pivot = [], scale = 1 }: AtlasFrame): void {
  if (!area.every(Number.isInteger))
    throw new Error(`the frame "${name}" needs whole numbers for its place and size, not ${area.join(', ')}`);
  if (![...offset, ...size, ...pivot].every(Number.isFinite))
    throw new Error(`the frame "${name}" needs numbers for its trimming and its pivot`);
  if (!(scale >= 1 / 64 && scale <= 64))
    throw new Error(`its scale must be a number from 1/64 to 64, not ${scale}`);
}

/** Frames that are named alike but for a number, such as `walk_01.png`, in the order of their numbers. */
function numberedSequences(names: readonly string[]): Sequence[] {
  const groups = new Map<string, { frame: number; number: number }[]>();
  for (const [frame, name] of names.entries()) {
    const match = /(?<!\d)(\d+)\)?(\.[a-z]+)?$/i.exec(name);
    if (!match) continue;
    const stem = name.slice(0, match.index).replace(/[\s_./(-]{1,8}$/, '') || 'idle';
    const group = groups.get(stem) ?? [];
    group.push({ frame, number: Number(match[1]) });
    groups.set(stem, group);
  }
  return [...groups].map(([name, group]) => ({
    name,
    frames: group.sort((a, b) => a.number - b.number).map(({ frame }) => frame),
  }));
}

/** Gives each frame its margin back, and turns it upright. */
export function readFramesOf(frames: readonly AtlasFrame[], sequences: readonly Sequence[] = []): Reading {
  if (frames.length === 0) throw new Error('it has no frames');
  frames.forEach(checkFrame);
  const keyOf = ({ page, area, rotated, offset, size }: AtlasFrame): string =>
    [page, area, rotated, offset, size].join();
  const distinct = new Map(frames.map((frame) => [keyOf(frame), frame]));
  checkArea([...distinct.values()].map(wholeSize).reduce((sum, [width, height]) => sum + width * height, 0));
  const pages = new Map([...new Set(frames.map(({ page }) => page))].map((path) => [path, loadImage(path)]));
  const images = new Map<string, RgbaImage>();
  for (const [key, frame] of distinct)
    images.set(
      key,
      within(`the frame "${frame.name}"`, () => restored(frame, pages.get(frame.page) as RgbaImage)),
    );

  const names = frames.map(({ name }) => name);
  const pivots = frames.map(({ pivot = [0.5, 0.5] }) => pivot);
  const durations = frames.map(({ durationMs }) => durationMs);
  return {
    images: frames.map((frame) => images.get(keyOf(frame)) as RgbaImage),
    scales: frames.map(({ scale = 1 }) => scale),
    data: {
      ...artData(durations, sequences.length > 0 ? sequences : numberedSequences(names)),
      names,
      ...(pivots.flat().some((share) => share !== 0.5) && { pivots }),
    },
  };
}
