import { Camera, type Gfx, input, View, type World } from '@tickwork/engine';
import { type Area, footprintOf, type Placement } from '@tickwork/sim';
import { catalogue, HUB, kindOf } from '../data/structures.ts';
import { areaBetween, boundsOfAll } from '../play/areas.ts';
import { sameTile, tileAhead } from '../play/connections.ts';
import { shownFactory } from '../play/draft.ts';
import { ghostOf, isBuilt, pointerTile } from '../play/ghost.ts';
import { Draft, Progress, Tools } from '../play/state.ts';
import { chunkAt } from './chunks.ts';
import { DETAIL, drawField } from './field.ts';
import { drawReach, drawSuggestion } from './guides.ts';
import { drawMinimap } from './minimap.ts';
import { type BeltShape, bodyNodes, placedModule, rateNodes, stillNodes, Z } from './structure-nodes.ts';

const BAD = '#ff5a4d';

function drawGrid(gfx: Gfx, [x, y, width, height]: number[], zoom: number, color: string): void {
  if (zoom < DETAIL.motion) return;
  for (let column = Math.ceil(x); column < x + width; column++)
    gfx.rect([column, y, 1 / zoom, height], { color, z: Z.ground });
  for (let row = Math.ceil(y); row < y + height; row++)
    gfx.rect([x, row, width, 1 / zoom], { color, z: Z.ground });
}

function drawBox(gfx: Gfx, { x, y, width, height }: Area, zoom: number, color: string, fill = 0.2): void {
  gfx.rect([x, y, width, height], { color, opacity: fill, z: Z.ghost * 2 });
  gfx.rect([x, y, width, height], { color, thickness: 2 / zoom, z: Z.ghost * 2 });
}

/** How a belt of a ghost bends, judged by the part before it. */
function bend(before: Placement | undefined, part: Placement): BeltShape {
  if (!before || kindOf(part.type) !== 'belt' || !sameTile(tileAhead(before), part)) return 'straight';
  const turns = ((part.rotation ?? 0) - (before.rotation ?? 0)) & 3;
  return turns === 1 ? 'right' : turns === 3 ? 'left' : 'straight';
}

function drawGhost(world: World, gfx: Gfx, zoom: number): void {
  const { parts: ghost, problem } = ghostOf(world);
  if (ghost.length === 1) drawReach(gfx, ghost[0]);
  if (problem && isBuilt(world, ghost)) return;
  gfx.group({ z: Z.ghost, opacity: 0.75 }, () => {
    for (const [i, part] of ghost.entries())
      gfx.nodes.push(
        ...(part.module
          ? [placedModule(part), ...rateNodes(part)]
          : [...stillNodes(part, bend(ghost[i - 1], part)), ...bodyNodes(part)]),
      );
  });
  if (!problem) return;
  for (const part of ghost) {
    const { x, y, width, height } = footprintOf(part, catalogue);
    gfx.rect([x, y, width, height], { color: BAD, opacity: 0.35, z: Z.ghost * 2 });
  }
  if (problem.x !== undefined && problem.y !== undefined)
    drawBox(gfx, { x: problem.x, y: problem.y, width: 1, height: 1 }, zoom, BAD);
}

function drawTools(world: World, gfx: Gfx, zoom: number): void {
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
    drawBox(gfx, areaOf(hovered), zoom, mode === 'delete' ? BAD : '#ffffffa0', 0.1);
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

export function drawScene(world: World, gfx: Gfx): void {
  const { x, y, zoom } = world.resource(Camera);
  const { width, height } = world.resource(View);
  const { open, running, blueprint } = world.resource(Draft);
  const { seed } = world.resource(Progress);
  const factory = shownFactory(world);
  const view = [x - width / zoom / 2, y - height / zoom / 2, width / zoom, height / zoom];
  gfx.clear(open ? '#23406e' : '#1e1c28');
  drawField(gfx, {
    factory,
    view,
    zoom,
    hasGround: !open,
    hasSigns: !open || running,
    chunk: (column, row) => chunkAt(factory, seed, column, row),
  });
  if (open || world.resource(Tools).held.length > 0)
    drawGrid(gfx, view, zoom, open ? '#ffffff28' : '#00000020');
  if (!open && zoom >= DETAIL.motion) gfx.text('HUB', [0, 0.75], { size: 0.5, align: 'center', z: Z.sign });
  if (!open) drawSuggestion(world, gfx);
  else if (blueprint.length > 0) drawBox(gfx, boundsOfAll(blueprint), zoom, '#bd9cf2', 0.08);
  drawTools(world, gfx, zoom);
  drawMinimap(world, gfx, view);
}
