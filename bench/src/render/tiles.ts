import { createWorld } from '@tickwork/ecs-core';
import { Camera, createRenderer, nodes, type RenderNode } from '@tickwork/render';
import { type Stage, spriteImage } from './stage.ts';

const TILE = 8;
const CHUNK = 25;

export interface TileWork {
  side: number;
  /** As multi-texture chunks under one branch, instead of one tilemap node. */
  chunked: boolean;
}

/** Both sizes have the same tiles where the camera goes. */
export function tickworkTiles({ side, chunked }: TileWork): Stage {
  const image = { image: spriteImage(), frames: 4, rows: 2 };
  const tileAt = (x: number, y: number): number => (x * x + y * 3 + x * y) % 4;
  const grid = <Item>(size: number, make: (x: number, y: number) => Item): Item[] =>
    Array.from({ length: size * size }, (_, i) => make(i % size, Math.floor(i / size)));
  const chunk = (left: number, top: number): RenderNode =>
    nodes.multiTexture(
      grid(CHUNK, (x, y) =>
        nodes.sprite(image, [(left + x) * TILE, (top + y) * TILE, TILE, TILE], {
          frame: tileAt(left + x, top + y),
        }),
      ),
    );
  const map = chunked
    ? nodes.branch(grid(side / CHUNK, (x, y) => chunk(x * CHUNK, y * CHUNK)))
    : nodes.tilemap({
        image,
        columns: side,
        tiles: Uint8Array.from(grid(side, tileAt)),
        tileWidth: TILE,
        tileHeight: TILE,
      });
  const world = createWorld();
  const renderer = createRenderer(document.body);
  let step = 0;
  return {
    canvas: renderer.canvas,
    frame() {
      step++;
      Object.assign(world.resource(Camera), {
        x: 400 + 25 * Math.cos(step / 9),
        y: 400 + 100 * Math.sin(step / 9),
        zoom: 1.1,
      });
      renderer.render(world, { nodes: [map] });
    },
  };
}
