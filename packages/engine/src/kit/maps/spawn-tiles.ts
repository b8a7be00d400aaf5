import { cellCorner } from '@tickwork/assets/format';
import type { Entity, World } from '@tickwork/ecs-core';
import { Drawing, nodes, type Rect, rotate, type TextureNode } from '@tickwork/render';
import { cellOfIndex, depthWithin, gridOf, NUMBER } from './cells.ts';
import { placed, type Stage, tileParts, turnOf } from './placement.ts';
import { solidTilesOf } from './solid-tiles.ts';

/** A tile to draw: its middle in the layer, and the `y` of the middle of the cell that it stands on. */
interface Stamp {
  readonly gid: number;
  readonly x: number;
  readonly y: number;
  readonly foot: number;
  readonly opacity?: number;
}

function cellStamps({ map, layer }: Stage): Stamp[] {
  const grid = gridOf(map, layer);
  const stamps: Stamp[] = [];
  for (const [index, gid] of layer.gids.entries()) {
    if (gid === 0) continue;
    const { width, height, offset } = map.tiles[gid & NUMBER];
    const isTurned = turnOf(map, gid).rotation === 90;
    const [left, top] = cellCorner(grid, cellOfIndex(layer, index));
    // A tile of any size stands on the bottom left corner of its cell's box.
    const x = left + offset[0] + (isTurned ? height : width) / 2;
    const y = top + grid.tileHeight + offset[1] - (isTurned ? width : height) / 2;
    stamps.push({ gid, x, y, foot: top + grid.tileHeight / 2 });
  }
  return stamps;
}

/** From back to front. */
function stampsOf(stage: Stage): Stamp[] {
  const { map, layer } = stage;
  if (!layer.visible) return [];
  if (layer.placed) {
    return layer.placed.map(([gid, left, top, opacity]) => {
      const { width, height } = map.tiles[gid & NUMBER];
      return { gid, x: left + width / 2, y: top + height / 2, foot: top + height / 2, opacity };
    });
  }
  const stamps = cellStamps(stage);
  const { orientation, renderOrder = '' } = map;
  // Within a row, the sort keeps this order, in which an isometric row already runs from the right.
  if (renderOrder.startsWith('left') || orientation === 'isometric') stamps.reverse();
  const downwards = renderOrder.endsWith('up') ? -1 : 1;
  return orientation || renderOrder ? stamps.sort((a, b) => (a.foot - b.foot) * downwards) : stamps;
}

function nodeOf({ map, image, layer }: Stage, { gid, x, y, opacity = 1 }: Stamp): TextureNode {
  const { frame, width, height } = map.tiles[gid & NUMBER];
  const { rotation, flipX, flipY } = turnOf(map, gid);
  const area: Rect = [x - width / 2, y - height / 2, width, height];
  const transform = rotation ? rotate(rotation) : undefined;
  return nodes.sprite(image, area, {
    frame,
    flipX,
    flipY,
    color: layer.tint,
    transform,
    ...(opacity < 1 && { opacity }),
  });
}

/** Spawns the animated tiles one by one, and returns the entity that draws the rest. */
function spawnStamps(world: World, stage: Stage, stamps: readonly Stamp[], z: number): Entity {
  const { map, layer } = stage;
  const still: TextureNode[] = [];
  for (const stamp of stamps) {
    const { gid, x, y } = stamp;
    const { rotation } = turnOf(map, gid);
    if (map.tiles[gid & NUMBER].clip)
      world.spawn(...placed(stage, layer.x + x, layer.y + y, { z, rotation }), ...tileParts(stage, gid));
    else still.push(nodeOf(stage, stamp));
  }
  const { scale = 1 } = layer;
  return world.spawn(
    ...placed(stage, layer.x, layer.y, { z, scaleX: scale, scaleY: scale }),
    Drawing({ node: nodes.multiTexture(still), opacity: layer.opacity }),
  );
}

function rowsOf(stamps: readonly Stamp[]): Map<number, Stamp[]> {
  const rows = new Map<number, Stamp[]>();
  for (const stamp of stamps) {
    const row = rows.get(stamp.foot) ?? [];
    row.push(stamp);
    rows.set(stamp.foot, row);
  }
  return rows;
}

export function spawnTiles(world: World, stage: Stage): void {
  const { map, layer, index } = stage;
  const stamps = stampsOf(stage);
  // Tiles that overlap and are animated need a depth for each row too, to keep their place among the others.
  const byRows = stage.sorted || (map.orientation && stamps.some(({ gid }) => map.tiles[gid & NUMBER].clip));
  const whole = byRows ? undefined : spawnStamps(world, stage, stamps, index);
  if (byRows)
    for (const [foot, row] of rowsOf(stamps))
      spawnStamps(world, stage, row, depthWithin(map, index, layer.y + foot));

  const solids = solidTilesOf(map, layer);
  if (!solids) return;
  const [left, top] = solids.corner;
  if (whole && left === 0 && top === 0) world.add(whole, solids.part);
  else world.spawn(...placed(stage, layer.x + left, layer.y + top, { z: index }), solids.part);
}
