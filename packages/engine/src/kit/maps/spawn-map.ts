import {
  type AnyComponent,
  ChildOf,
  type Entity,
  type Part,
  type Plugin,
  type World,
} from '@tickwork/ecs-core';
import { Drawing, Hidden, nodes, type RenderNode, Sprite, Transform } from '@tickwork/render';
import { convertedData } from '../../assets/converted.ts';
import type { MapObject, MapProject, TiledMap } from '../../assets/tiled-map.ts';
import { gameOf } from '../../game/game-of.ts';
import { Collider, Solid } from '../collision/components.ts';
import { clips } from '../motion/clips.ts';
import { cameraRig } from '../view/camera.ts';
import { depthWithin, NUMBER } from './cells.ts';
import { chooseMap, type MapOptions } from './choose-map.ts';
import { placed, type Stage, tileParts } from './placement.ts';
import { repeatImages, spawnRepeating } from './repeating.ts';
import { solidPartsOf } from './solid-tiles.ts';
import { spawnTiles } from './spawn-tiles.ts';

/** The components of one entity. */
type Parts = Parameters<World['spawn']>;
/** For each class of object, the components to give it. */
type Makers = Readonly<Record<string, (object: MapObject, map: TiledMap) => Parts>>;

/** From the middle of a box to the side that text is aligned to, in halves of the box. */
const SIDES = { left: -1, top: -1, center: 0, middle: 0, right: 1, bottom: 1 };

function textNode(
  { text, ...style }: NonNullable<MapObject['text']>,
  { width, height }: MapObject,
): RenderNode {
  const { align = 'left', verticalAlign = 'top' } = style;
  return nodes.text(text, [(SIDES[align] * width) / 2, (SIDES[verticalAlign] * height) / 2], style);
}

function spawnObject(world: World, stage: Stage, object: MapObject): Entity {
  const { map, layer, index, sorted } = stage;
  const { x, y, width, height, rotation, gid, visible, opacity = 1, text, picture } = object;
  const z = sorted ? depthWithin(map, index, y + height / 2) : index;
  const entity = world.spawn(...placed(stage, x, y, { z, rotation }));
  if (!gid && !text) return entity;
  if (!visible || !layer.visible) world.add(entity, Hidden);
  if (text) world.add(entity, Drawing({ node: textNode(text, object), opacity: layer.opacity * opacity }));
  if (!gid) return entity;

  const tile = map.tiles[gid & NUMBER];
  const [left, top, wide, high] = picture ?? [0, 0, width, height];
  world.add(entity, ...tileParts(stage, gid, opacity));
  world.set(entity, Transform, { scaleX: wide / tile.width, scaleY: high / tile.height });
  if (picture) world.set(entity, Sprite, { anchorX: -left / wide, anchorY: -top / high });
  return entity;
}

/** The world isn't asked, since a game without the kit's collision may have a `Solid` of its own. */
const includes = (parts: Parts, component: AnyComponent): boolean =>
  parts.some((part) => part === component || (part as Part).component === component);

function spawnObjects(world: World, stage: Stage, makers: Makers): void {
  const { map, layer } = stage;
  for (const object of layer.objects) {
    const make = Object.hasOwn(makers, object.class) ? makers[object.class] : undefined;
    if (!make && !object.gid && !object.text) continue;
    const entity = spawnObject(world, stage, object);
    const made = make ? make(object, map) : [];
    world.add(entity, ...made);
    const asksForShapes = includes(made, Solid) && !includes(made, Collider);
    if (!object.gid || (make && !asksForShapes)) continue;
    const oneWay = asksForShapes && world.get(entity, Solid).oneWay;
    for (const parts of solidPartsOf(map, layer, object, oneWay))
      world.spawn(ChildOf({ parent: entity }), ...parts);
  }
}

/**
 * Spawns a map from the game's assets, with its layers at depths 0, 1, 2 and so on. An object with a tile or text,
 * and any object whose class has a maker, becomes an entity with a Transform at its middle.
 */
export function spawnMap(
  world: World,
  name: string,
  makers: Makers = {},
  options: MapOptions = {},
): TiledMap {
  const map = chooseMap(name, convertedData<TiledMap | MapProject>(gameOf(world).assets, name), options);
  if (/^(string|number)$/.test(typeof makers.level))
    throw new Error('Options come after the makers: spawnMap(world, name, {}, { level }).');
  for (const [index, layer] of map.layers.entries()) {
    const stage = { map, image: name, layer, index, sorted: options.sorted?.includes(layer.name) ?? false };
    if (layer.gids.length > 0 || layer.placed) spawnTiles(world, stage);
    if (layer.repeat) spawnRepeating(world, stage, layer.repeat);
    else spawnObjects(world, stage, makers);
  }
  return map;
}

/** Runs the animated tiles, the parallax and the repeating images of `spawnMap`. */
export const tiledMaps = (): Plugin => ({
  name: 'tiled maps',
  plugins: [clips(), cameraRig()],
  systems: [repeatImages],
});
