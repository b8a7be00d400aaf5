import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  blit,
  createImage,
  generateSprite,
  presets,
  type RgbaImage,
  resizeImage,
} from '@tickwork/sprite-gen';
import { readImage } from '@tickwork/sprite-gen/files';
import { messageOf, UserError } from '../errors.ts';
import { readBytes } from '../files.ts';

const ICON_FILE = /^icon\.(png|jpe?g|webp|gif|aseprite|ase)$/i;

/** The game's own icon, if `static/` has one. */
export function ownIcon(staticFolder: string): RgbaImage | undefined {
  const name =
    existsSync(staticFolder) &&
    readdirSync(staticFolder)
      .sort()
      .findLast((file) => ICON_FILE.test(file));
  if (!name) return undefined;
  const bytes = readBytes(join(staticFolder, name));
  try {
    return readImage(bytes);
  } catch (error) {
    throw new UserError(`Can't make an icon of static/${name}: ${messageOf(error)}`);
  }
}

/** A creature that is the same for every build of one game. */
export function generatedIcon(seed: string): RgbaImage {
  const creature = generateSprite(presets.creature, { seed });
  const side = Math.ceil(Math.max(creature.width, creature.height) * 1.3);
  const icon = centred(creature, side);
  for (let at = 0; at < icon.data.length; at += 4)
    if (icon.data[at + 3] === 0) icon.data.set([246, 183, 60, 255], at);
  return icon;
}

function centred(image: RgbaImage, side: number): RgbaImage {
  const square = createImage(side, side);
  blit(square, image, [Math.floor((side - image.width) / 2), Math.floor((side - image.height) / 2)]);
  return square;
}

/** Each pixel is the mean of a square of the original, weighted by opacity. */
function shrink({ width, data }: RgbaImage, side: number): RgbaImage {
  const result = createImage(side, side);
  const edge = (place: number): number => Math.floor((place * width) / side);
  for (let pixel = 0; pixel < side * side; pixel++) {
    const [column, row] = [pixel % side, Math.floor(pixel / side)];
    const sums = [0, 0, 0];
    let opacity = 0;
    let count = 0;
    for (let y = edge(row); y < edge(row + 1); y++)
      for (let x = edge(column); x < edge(column + 1); x++, count++) {
        const at = (y * width + x) * 4;
        for (let channel = 0; channel < 3; channel++) sums[channel] += data[at + channel] * data[at + 3];
        opacity += data[at + 3];
      }
    result.data.set([...sums.map((sum) => sum / (opacity || 1)), opacity / count].map(Math.round), pixel * 4);
  }
  return result;
}

/** A square copy. Pixel art stays sharp as it grows, and a large picture is smoothed as it shrinks. */
export function iconOfSize(image: RgbaImage, side: number): RgbaImage {
  const square = centred(image, Math.max(image.width, image.height));
  return square.width > side ? shrink(square, side) : resizeImage(square, side, side);
}
