import type { Gfx } from '@tickwork/engine';
import { CHUNK_SIZE } from '@tickwork/sim';
import { signs } from '../art/marks.ts';
import { isDeadEnd } from '../play/connections.ts';
import { type Chunk, chunkAt } from './chunks.ts';
import { DETAIL, type Detail, detailAt } from './detail.ts';
import { drawSign, drawTag } from './labels.ts';
import { drawMotion, isMachine } from './motion.ts';
import { drawModule } from './placed-modules.ts';
import { isNear, type Sight } from './sight.ts';
import { itemSprite, sprite } from './sprites.ts';
import { cargoSprite, type Standing, Z } from './structure-nodes.ts';

const PAINTED_IN_A_FRAME = { picture: 8, map: 60 };
/** A factory of Modules has few belts, so their items can move even where machines are too small to. */
const MAX_DISTANT_BELTS = 3000;

/** In a blueprint, a Source or a Sink says how many items have passed it. */
function drawCount(
  gfx: Gfx,
  { factory, zoom }: Sight,
  { entity, kind, x, y }: Standing,
  detail: Detail,
): void {
  const item = kind === 'sink' && factory.item(entity);
  if (item) gfx.node(itemSprite(item, x, y, Z.part, detail.sharpness));
  drawTag(gfx, factory.itemsPassed(entity).toLocaleString('en'), x, y - 0.5 - 6 / zoom, zoom);
}

function drawLife(gfx: Gfx, sight: Sight, chunk: Chunk, detail: Detail): void {
  const { factory, view, isRunning } = sight;
  for (const belt of chunk.beltEnds) {
    if (isNear(view, belt) && isDeadEnd(factory, belt))
      gfx.node(sprite(signs.broken, belt.x + 0.5, belt.y + 0.5, Z.sign, detail.sharpness, { size: 0.7 }));
  }
  for (const standing of chunk.standing) {
    if (!isNear(view, standing)) continue;
    drawMotion(gfx, factory, standing, detail);
    if (!isRunning) continue;
    if (isMachine(standing)) drawSign(gfx, factory, standing, detail);
    else if (!chunk.land && (standing.kind === 'source' || standing.kind === 'sink'))
      drawCount(gfx, sight, standing, detail);
  }
}

function chunksIn({ factory, seed, view }: Sight): Chunk[] {
  const chunks: Chunk[] = [];
  // A structure reaches up to four tiles beyond the chunk of its corner, and a long arm two before it.
  for (let row = Math.floor((view.y - 4) / CHUNK_SIZE); row * CHUNK_SIZE < view.y + view.height + 2; row++) {
    for (
      let column = Math.floor((view.x - 4) / CHUNK_SIZE);
      column * CHUNK_SIZE < view.x + view.width + 2;
      column++
    )
      chunks.push(chunkAt(factory, seed, column, row));
  }
  return chunks;
}

/** An image for each chunk. Painting them is spread over frames, and meanwhile a chunk shows what it has. */
function drawFar(gfx: Gfx, { zoom }: Sight, chunks: readonly Chunk[]): void {
  const left = { ...PAINTED_IN_A_FRAME };
  const canShow = (chunk: Chunk, part: keyof typeof left): boolean =>
    chunk.isPainted(part) || left[part]-- > 0;
  for (const chunk of chunks) {
    const { land, area } = chunk;
    const wantsPicture = land ? zoom >= DETAIL.pictures : chunk.standing.length > 0;
    if (wantsPicture) chunk.noticeProducts();
    const image =
      wantsPicture && canShow(chunk, 'picture') ? chunk.picture : land && canShow(chunk, 'map') && chunk.map;
    if (image) gfx.sprite(image, [area.x, area.y, area.width, area.height]);
  }
}

function drawNear(gfx: Gfx, sight: Sight, chunks: readonly Chunk[]): void {
  const detail = detailAt(sight.zoom);
  const hasFewBelts = chunks.reduce((count, { belts }) => count + belts.length, 0) <= MAX_DISTANT_BELTS;
  const drawItem = (item: string, x: number, y: number): void => gfx.node(cargoSprite(item, x, y, detail));
  for (const chunk of chunks) {
    if (sight.zoom < DETAIL.motion) chunk.noticeProducts();
    gfx.node(chunk.sprites(detail));
    if (sight.zoom >= DETAIL.motion) drawLife(gfx, sight, chunk, detail);
    else if (hasFewBelts)
      for (const belt of chunk.belts)
        if (isNear(sight.view, belt)) sight.factory.beltItems(belt.entity, drawItem);
  }
}

/** The land and the structures. It costs by what is in view, not by the size of the factory. */
export function drawField(gfx: Gfx, sight: Sight): void {
  const { zoom } = sight;
  const chunks = chunksIn(sight);
  if (zoom < DETAIL.sprites) drawFar(gfx, sight, chunks);
  else drawNear(gfx, sight, chunks);
  const drawn = new Set<number>();
  for (const chunk of chunks) {
    for (const module of chunk.modules) {
      if (!drawn.has(module.entity)) drawModule(gfx, sight, module);
      drawn.add(module.entity);
    }
  }
}
