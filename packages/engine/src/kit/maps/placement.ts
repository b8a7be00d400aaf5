import type { Part } from '@tickwork/ecs-core';
import { Hidden, Sprite, Transform } from '@tickwork/render';
import type { MapLayer, TiledMap } from '../../assets/tiled-map.ts';
import { Playing } from '../motion/clips.ts';
import { FromMiddle, Parallax } from '../view/camera.ts';
import { NUMBER } from './cells.ts';
import { flipsOf } from './solid-tiles.ts';

/** A layer that is being spawned. */
export interface Stage {
  readonly map: TiledMap;
  /** The map's name, which is also that of its sprite. */
  readonly image: string;
  readonly layer: MapLayer;
  readonly index: number;
  readonly sorted: boolean;
}

/** Tiled transposes a tile and then mirrors it; a sprite is mirrored and then turned. Hexagons turn by sixths. */
export function turnOf(map: TiledMap, gid: number): { rotation: number; flipX: boolean; flipY: boolean } {
  const { across, down, turned } = flipsOf(gid);
  if (map.orientation === 'hexagonal')
    return { rotation: Number(turned) * 60 + ((gid >>> 28) & 1) * 120, flipX: across, flipY: down };
  return { rotation: turned ? 90 : 0, flipX: turned ? down : across, flipY: turned ? !across : down };
}

export function tileParts({ map, image, layer }: Stage, gid: number, opacity = 1): Part[] {
  const { frame, clip } = map.tiles[gid & NUMBER];
  const { flipX, flipY } = turnOf(map, gid);
  const sprite = Sprite({
    image,
    frame: clip?.frames[0] ?? frame,
    flipX,
    flipY,
    tint: layer.tint,
    opacity: layer.opacity * opacity,
  });
  return [sprite, ...(clip ? [Playing({ clip })] : []), ...(layer.visible ? [] : [Hidden()])];
}

/** Tiled lines a layer up when the middle of the view is at the map's parallax origin. */
export function placed(
  { map, layer }: Stage,
  x: number,
  y: number,
  rest: Parameters<typeof Transform>[0],
): Part[] {
  const [factorX, factorY] = layer.parallax;
  if (factorX === 1 && factorY === 1) return [Transform({ x, y, ...rest })];
  const originX = x - map.parallaxOrigin[0] * (1 - factorX);
  const originY = y - map.parallaxOrigin[1] * (1 - factorY);
  return [Transform({ x, y, ...rest }), Parallax({ x: factorX, y: factorY, originX, originY }), FromMiddle()];
}
