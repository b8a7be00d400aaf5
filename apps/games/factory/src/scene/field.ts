import type { Gfx } from '@tickwork/engine';
import { CHUNK_SIZE, type Factory, type Tile } from '@tickwork/sim';
import { BELT_FRAMES, signs } from '../art/structure-art.ts';
import { catalogue } from '../data/structures.ts';
import { isDeadEnd } from '../play/connections.ts';
import type { Chunk, Standing } from './chunks.ts';
import { beltNode, bodyNodes, handNodes, itemNode, rateNodes, Z } from './structure-nodes.ts';

/** The least zoom, in pixels to a tile, at which each thing shows. Below `structures` the planet is a map. */
export const DETAIL = { structures: 3, ground: 7, motion: 13, rates: 20 };

export interface Field {
  readonly factory: Factory;
  /** The rectangle in view, in tiles. */
  readonly view: readonly number[];
  readonly zoom: number;
  readonly hasGround: boolean;
  /** Whether starved and blocked machines say so. */
  readonly hasSigns: boolean;
  chunk(column: number, row: number): Chunk;
}

function drawSign(gfx: Gfx, { factory }: Field, { entity }: Standing): void {
  const status = factory.status(entity);
  if (status !== 'starved' && status !== 'blocked') return;
  const { x, y, width } = factory.footprint(entity);
  gfx.sprite(signs[status], [x + (width > 3 ? width / 2 - 0.35 : 0.1), y + 0.1, 0.7, 0.7], { z: Z.sign });
}

function drawMotion(gfx: Gfx, field: Field, standing: Standing): void {
  const { factory } = field;
  const { entity, placement, kind, shape } = standing;
  const type = catalogue.structures[placement.type];
  if (type.kind === 'belt' || type.kind === 'underground') {
    // The pattern repeats every half tile, which an item covers in one beat.
    gfx.node(
      beltNode(
        placement,
        shape,
        Math.floor(((factory.ticks % type.ticksPerSlot) / type.ticksPerSlot) * BELT_FRAMES),
      ),
    );
    factory.beltItems(entity, (item, x, y) => gfx.node(itemNode(item, x, y, Z.item)));
  } else if (kind === 'arm')
    gfx.nodes.push(...handNodes(placement, factory.progress(entity), factory.item(entity)));
  else if (kind === 'source' || kind === 'sink') {
    if (field.hasGround) return;
    const { x, y } = placement;
    const item = factory.item(entity);
    if (item) gfx.node(itemNode(item, x + 0.5, y + 0.5, Z.hand));
    gfx.text(factory.itemsPassed(entity), [x + 0.5, y - 0.5], { size: 0.42, align: 'center', z: Z.sign });
  } else if (['miner', 'furnace', 'assembler', 'lab'].includes(kind)) {
    if (factory.status(entity) === 'working')
      gfx.nodes.push(...bodyNodes(placement, 1 + (Math.floor(factory.ticks / 24) % 4)));
    else if (field.hasSigns) drawSign(gfx, field, standing);
  }
}

/** The ground and the structures. It costs by what is in view, not by the size of the factory. */
export function drawField(gfx: Gfx, field: Field): void {
  const { view, zoom } = field;
  // A structure reaches up to four tiles beyond the chunk of its corner, and a long arm two before it.
  const [left, top, right, bottom] = [view[0] - 4, view[1] - 4, view[0] + view[2] + 2, view[1] + view[3] + 2];
  const chunks: Chunk[] = [];
  for (let row = Math.floor(top / CHUNK_SIZE); row * CHUNK_SIZE < bottom; row++) {
    for (let column = Math.floor(left / CHUNK_SIZE); column * CHUNK_SIZE < right; column++)
      chunks.push(field.chunk(column, row));
  }
  for (const chunk of field.hasGround ? chunks : []) {
    if (zoom >= DETAIL.ground) gfx.node(chunk.ground);
    else
      gfx.sprite(zoom < DETAIL.structures ? chunk.map : chunk.plainGround, [
        chunk.x,
        chunk.y,
        CHUNK_SIZE,
        CHUNK_SIZE,
      ]);
  }
  if (field.hasGround && zoom < DETAIL.structures) return;
  for (const chunk of chunks) gfx.node(zoom < DETAIL.motion ? chunk.still : chunk.bodies);
  for (const module of new Map(
    chunks.flatMap(({ modules }) => modules.map((it) => [it.entity, it] as const)),
  ).values()) {
    gfx.node(module.node);
    if (zoom >= DETAIL.rates) gfx.nodes.push(...rateNodes(module.placement));
    if (zoom >= DETAIL.motion && field.hasSigns) drawSign(gfx, field, module);
  }
  const inView = ({ x, y }: Tile): boolean => x > left && x < right && y > top && y < bottom;
  for (const chunk of zoom < DETAIL.motion ? [] : chunks) {
    for (const belt of chunk.beltEnds) {
      if (inView(belt) && isDeadEnd(field.factory, belt))
        gfx.sprite(signs.blocked, [belt.x + 0.15, belt.y + 0.15, 0.7, 0.7], { z: Z.sign });
    }
    for (const standing of chunk.standing) {
      if (inView(standing.placement)) drawMotion(gfx, field, standing);
    }
  }
}
