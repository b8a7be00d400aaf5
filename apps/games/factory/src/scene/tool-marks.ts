// What the player holds, points at and has selected.
import { type Gfx, input, nodes, type RenderNode, type World } from '@tickwork/engine';
import { type Area, footprintOf, type Placement } from '@tickwork/sim';
import { CORAL } from '../art/palette.ts';
import { catalogue, HUB, kindOf } from '../data/structures.ts';
import { areaBetween } from '../play/areas.ts';
import { sameTile, tileAhead } from '../play/connections.ts';
import { shownFactory } from '../play/draft.ts';
import { ghostOf, isBuilt, pointerTile } from '../play/ghost.ts';
import { Draft, Tools } from '../play/state.ts';
import { type Detail, detailAt } from './detail.ts';
import { drawReach } from './guides.ts';
import { drawPortRates } from './labels.ts';
import { placedModule } from './module-nodes.ts';
import { block } from './sprites.ts';
import { type BeltShape, figureOf, stillSprites, Z } from './structure-nodes.ts';

const BAD = '#ff5a4d';

export function drawBox(
  gfx: Gfx,
  { x, y, width, height }: Area,
  zoom: number,
  color: string,
  fill = 0.2,
): void {
  const style = { color, cornerRadius: Math.min(6 / zoom, 0.25), z: Z.ghost * 2 };
  if (fill > 0) gfx.rect([x, y, width, height], { ...style, opacity: fill });
  gfx.rect([x, y, width, height], { ...style, thickness: 2.5 / zoom });
}

/** How a belt of a ghost bends, judged by the part before it. */
function bend(before: Placement | undefined, part: Placement): BeltShape {
  if (!before || kindOf(part.type) !== 'belt' || !sameTile(tileAhead(before), part)) return 'straight';
  const turns = ((part.rotation ?? 0) - (before.rotation ?? 0)) & 3;
  return turns === 1 ? 'right' : turns === 3 ? 'left' : 'straight';
}

interface GhostNodes {
  readonly detail: Detail;
  readonly picture: RenderNode;
  /** Laid over it where it can't be built. */
  readonly stain: RenderNode;
}

const ghosts = new WeakMap<readonly Placement[], GhostNodes>();

/** A paste can have thousands of parts, so its nodes are kept for as long as it stays where it is. */
function ghostNodes(parts: readonly Placement[], detail: Detail): GhostNodes {
  const known = ghosts.get(parts);
  if (known?.detail === detail) return known;
  const pictures = parts.flatMap((part, i): RenderNode[] =>
    part.module
      ? [placedModule(part, detail)]
      : stillSprites(figureOf(part, bend(parts[i - 1], part)), detail),
  );
  const stains = parts.map((part) => {
    const { x, y, width, height } = footprintOf(part, catalogue);
    return block(x, y, width, height, 0, CORAL);
  });
  const made = { detail, picture: nodes.cached(pictures), stain: nodes.cached(stains) };
  ghosts.set(parts, made);
  return made;
}

function drawGhost(world: World, gfx: Gfx, zoom: number): void {
  const { parts: ghost, problem } = ghostOf(world);
  if (ghost.length === 1) drawReach(gfx, ghost[0]);
  if (problem && isBuilt(world, ghost)) return;
  const { picture, stain } = ghostNodes(ghost, detailAt(zoom));
  gfx.node(picture, { z: Z.ghost, opacity: 0.75 });
  if (ghost.length === 1) drawPortRates(gfx, ghost[0], zoom);
  if (!problem) return;
  gfx.node(stain, { z: Z.ghost * 2, opacity: 0.45 });
  if (problem.x !== undefined && problem.y !== undefined)
    drawBox(gfx, { x: problem.x, y: problem.y, width: 1, height: 1 }, zoom, BAD);
}

export function drawTools(world: World, gfx: Gfx, zoom: number): void {
  const { drag, selection, inspected, held, mode } = world.resource(Tools);
  const { open, error } = world.resource(Draft);
  const factory = shownFactory(world);
  const pointer = pointerTile(world);
  const { inside } = input(world).mouse;
  if (held.length > 0 && (inside || drag)) drawGhost(world, gfx, zoom);
  if (drag?.does === 'select' || drag?.does === 'delete')
    drawBox(gfx, areaBetween(drag, pointer), zoom, drag.does === 'delete' ? BAD : '#7fd4ff');
  else if (selection) drawBox(gfx, selection, zoom, '#7fd4ff');
  const hovered = inside && held.length === 0 && !drag && factory.at(pointer.x, pointer.y);
  const areaOf = (entity: number): Area =>
    factory.placement(entity).type === 'hub' ? HUB : factory.footprint(entity);
  if (hovered) {
    drawBox(gfx, areaOf(hovered), zoom, mode === 'delete' ? BAD : '#ffffffd0', mode === 'delete' ? 0.25 : 0);
    drawPortRates(gfx, factory.placement(hovered), zoom);
    drawReach(gfx, factory.placement(hovered));
  }
  const chosen = inspected && factory.at(inspected.x, inspected.y);
  if (chosen) drawBox(gfx, areaOf(chosen), zoom, '#ffd35c', 0);
  if (open && error?.x !== undefined && error.y !== undefined)
    drawBox(
      gfx,
      { x: error.x, y: error.y, width: 1, height: 1 },
      zoom,
      BAD,
      world.ticks % 40 < 20 ? 0.6 : 0.1,
    );
}
