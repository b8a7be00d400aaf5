import { ChildOf, type Entity, type Part, type Plugin, type World } from '@tickwork/ecs-core';
import { Drawing, Hidden, nodes, type Rect, rotate, Sprite, Transform } from '@tickwork/render';
import { convertedData } from '../../assets/converted.ts';
import type { MapLayer, MapObject, TiledMap } from '../../assets/tiled-map.ts';
import { gameOf } from '../../game/game-of.ts';
import { clips, Playing } from '../motion/clips.ts';
import { cameraRig, FromMiddle, Parallax } from '../view/camera.ts';
import { flipsOf, NUMBER, solidPartsOf, solidTilesOf } from './solid-tiles.ts';

type Parts = Parameters<World['spawn']>;
/** For each class of object, the components to give it. */
type Makers = Readonly<Record<string, (object: MapObject, map: TiledMap) => Parts>>;

/** Tiled transposes a tile and then mirrors it; a sprite is mirrored and then turned. */
function orientation(gid: number): { turned: boolean; flipX: boolean; flipY: boolean } {
  const { across, down, turned } = flipsOf(gid);
  return { turned, flipX: turned ? down : across, flipY: turned ? !across : down };
}

function tileParts(map: TiledMap, image: string, layer: MapLayer, gid: number): Part[] {
  const { frame, clip } = map.tiles[gid & NUMBER];
  const { flipX, flipY } = orientation(gid);
  const sprite = Sprite({
    image,
    frame: clip?.frames[0] ?? frame,
    flipX,
    flipY,
    tint: layer.tint,
    opacity: layer.opacity,
  });
  return [sprite, ...(clip ? [Playing({ clip })] : []), ...(layer.visible ? [] : [Hidden()])];
}

/** Tiled lines a layer up when the middle of the view is at the map's parallax origin. */
function placed(
  map: TiledMap,
  layer: MapLayer,
  x: number,
  y: number,
  rest: { z: number; rotation?: number },
): Part[] {
  const [factorX, factorY] = layer.parallax;
  if (factorX === 1 && factorY === 1) return [Transform({ x, y, ...rest })];
  const originX = x - map.parallaxOrigin[0] * (1 - factorX);
  const originY = y - map.parallaxOrigin[1] * (1 - factorY);
  return [Transform({ x, y, ...rest }), Parallax({ x: factorX, y: factorY, originX, originY }), FromMiddle()];
}

function spawnTiles(world: World, map: TiledMap, image: string, layer: MapLayer, z: number): void {
  const { gids, columns } = layer;
  const { tileWidth, tileHeight } = map;
  const sprites = [];
  for (const [i, gid] of gids.entries()) {
    if (gid === 0 || !layer.visible) continue;
    const tile = map.tiles[gid & NUMBER];
    const { turned, flipX, flipY } = orientation(gid);
    // A tile of any size stands on its cell's bottom left corner.
    const x = (i % columns) * tileWidth + tile.offset[0] + (turned ? tile.height : tile.width) / 2;
    const y =
      (Math.floor(i / columns) + 1) * tileHeight + tile.offset[1] - (turned ? tile.width : tile.height) / 2;
    if (tile.clip) {
      world.spawn(
        ...placed(map, layer, layer.x + x, layer.y + y, { z, rotation: turned ? 90 : 0 }),
        ...tileParts(map, image, layer, gid),
      );
      continue;
    }
    const area: Rect = [x - tile.width / 2, y - tile.height / 2, tile.width, tile.height];
    sprites.push(
      nodes.sprite(image, area, {
        frame: tile.frame,
        flipX,
        flipY,
        color: layer.tint,
        transform: turned ? rotate(90) : undefined,
      }),
    );
  }
  const entity = world.spawn(
    ...placed(map, layer, layer.x, layer.y, { z }),
    Drawing({ node: nodes.multiTexture(sprites), opacity: layer.opacity }),
  );
  const solids = solidTilesOf(map, layer);
  if (solids) world.add(entity, solids);
}

function spawnObject(
  world: World,
  map: TiledMap,
  image: string,
  layer: MapLayer,
  object: MapObject,
  z: number,
): Entity {
  const { x, y, width, height, rotation, gid, visible } = object;
  const entity = world.spawn(...placed(map, layer, x, y, { z, rotation }));
  if (!gid) return entity;
  const tile = map.tiles[gid & NUMBER];
  world.add(entity, ...tileParts(map, image, layer, gid), ...(visible ? [] : [Hidden]));
  world.set(entity, Transform, { scaleX: width / tile.width, scaleY: height / tile.height });
  return entity;
}

/**
 * Spawns a map from the game's assets, with its layers at depths 0, 1, 2 and so on. A tile object, and any object
 * whose class has a maker, becomes an entity with a Transform at its middle.
 */
export function spawnMap(world: World, name: string, makers: Makers = {}): TiledMap {
  const map = convertedData<TiledMap>(gameOf(world).assets, name);
  if (!map.layers) throw new Error(`"${name}" is a sprite, not a map.`);
  for (const [z, layer] of map.layers.entries()) {
    if (layer.gids.length > 0) spawnTiles(world, map, name, layer, z);
    for (const object of layer.objects) {
      const make = Object.hasOwn(makers, object.class) ? makers[object.class] : undefined;
      if (!make && !object.gid) continue;
      const entity = spawnObject(world, map, name, layer, object, z);
      if (make) world.add(entity, ...make(object, map));
      else
        for (const parts of solidPartsOf(map, layer, object))
          world.spawn(ChildOf({ parent: entity }), ...parts);
    }
  }
  return map;
}

/** Runs the animated tiles and the parallax of `spawnMap`. */
export const tiledMaps = (): Plugin => ({ name: 'tiled maps', plugins: [clips(), cameraRig()] });
