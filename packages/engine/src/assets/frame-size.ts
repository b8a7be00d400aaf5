import type { World } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import { gameOf } from '../game/game-of.ts';
import { imageAssets, unknownAsset } from './assets.ts';
import { type ImageCut, loadedData, sizeKey } from './converted.ts';

export function cutOf(world: World, name: string): ImageCut {
  const { assets = {} } = gameOf(world);
  const cut = loadedData.get(assets)?.get(sizeKey(name));
  if (cut) return cut as ImageCut;
  const names = imageAssets(assets).map((asset) => asset.name);
  if (!names.includes(name)) throw unknownAsset(assets, 'sprite', name, names);
  throw new Error(`The size of the sprite "${name}" is unknown. Save it as PNG, JPEG, GIF, WebP or AVIF.`);
}

/** The width and height of a frame of one of the game's sprites, which a headless run knows too. */
export function frameSize(world: World, name: string, frame: number): Point {
  const [width, height, frames, rows = 1] = cutOf(world, name);
  if (typeof frames === 'number') return [Math.floor(width / (frames / rows)), Math.floor(height / rows)];
  return (frames.at(Math.floor(frame || 0) % frames.length) as Point).slice(-2);
}
