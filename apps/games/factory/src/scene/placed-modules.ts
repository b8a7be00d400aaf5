import type { Gfx } from '@tickwork/engine';
import { type Area, type ModuleDefinition, type Placement, portsOf } from '@tickwork/sim';
import { glowDrawing } from '../art/marks.ts';
import { conditionOf, flowOf } from '../play/condition.ts';
import { DETAIL, type Detail, detailAt } from './detail.ts';
import { interiorOf, keepPace, productOf } from './interiors.ts';
import { drawNameplate, drawSign } from './labels.ts';
import { innerDetail, insideTransform, placedModule, showsMotion } from './module-nodes.ts';
import { drawMotion } from './motion.ts';
import { isNear, type Sight } from './sight.ts';
import { sprite } from './sprites.ts';
import { type Standing, Z } from './structure-nodes.ts';

/** A Module within another is named once it is this large, in pixels. */
const NAMED_SIZE = { width: 320, height: 130 };
const LIGHT_SPACING = 150;

const areaOf = (placement: Placement): Area => ({
  ...interiorOf(placement).area,
  x: placement.x,
  y: placement.y,
});

/** What the cached node leaves out: motion, and the names of the Modules within. It goes only as deep as can be seen. */
function drawInside(gfx: Gfx, sight: Sight, placement: Placement, detail: Detail, isWorking: boolean): void {
  const interior = interiorOf(placement);
  if (!showsMotion(interior, detail)) return;
  const { scale, left, top, model } = interior;
  const { x, y, width, height } = sight.view;
  const view = {
    x: (x - placement.x - left) / scale,
    y: (y - placement.y - top) / scale,
    width: width / scale,
    height: height / scale,
  };
  const within = { ...sight, view, zoom: sight.zoom * scale };
  const inner = innerDetail(interior, detail);
  if (isWorking) keepPace(interior, sight.factory.ticks);
  gfx.group({ transform: insideTransform(interior, placement) }, () => {
    for (const part of isWorking ? interior.parts : [])
      if (isNear(view, part)) drawMotion(gfx, model, part, inner);
    for (const nested of interior.modules) {
      const area = areaOf(nested.placement);
      if (!isNear(view, nested, Math.max(area.width, area.height) / 2)) continue;
      drawInside(gfx, within, nested.placement, inner, isWorking);
      const module = nested.placement.module as ModuleDefinition;
      if (area.width * within.zoom >= NAMED_SIZE.width && area.height * within.zoom >= NAMED_SIZE.height)
        drawNameplate(gfx, area, { name: sight.nameOf(module), product: productOf(module) }, within.zoom);
    }
  });
}

/** Lights run round the wall of a Module that is at work. */
function drawLights(
  gfx: Gfx,
  { factory, zoom, isMotionReduced }: Sight,
  { x, y, width, height }: Area,
): void {
  const inset = Math.min(Math.max(0.07, 1.5 / zoom), 4 / zoom);
  const [across, down] = [width - 2 * inset, height - 2 * inset];
  const round = 2 * (across + down);
  const count = Math.min(Math.ceil((round * detailAt(zoom).zoom) / LIGHT_SPACING), 24);
  const looks = { size: Math.min(Math.max(0.6, 9 / zoom), 20 / zoom), color: 0xb6ffd9 };
  for (let light = 0; light < count; light++) {
    const along = ((((isMotionReduced ? 0.5 : factory.ticks / 600) + light) / count) % 1) * round;
    const right = Math.min(along, across) - Math.min(Math.max(along - across - down, 0), across);
    const lower = Math.min(Math.max(along - across, 0), down) - Math.max(along - 2 * across - down, 0);
    gfx.node(sprite(glowDrawing, x + inset + right, y + inset + lower, Z.air, 24 / looks.size, looks));
  }
}

export function drawModule(gfx: Gfx, sight: Sight, standing: Standing): void {
  const { factory, zoom } = sight;
  const { entity, placement } = standing;
  const module = placement.module as ModuleDefinition;
  const area = areaOf(placement);
  if (!isNear(sight.view, standing, Math.max(area.width, area.height) / 2 + 1)) return;
  const detail = detailAt(zoom);
  const isWorking = sight.isRunning && conditionOf(factory, entity) === 'working';
  gfx.node(placedModule(placement, detail, isWorking));
  drawInside(gfx, sight, placement, detail, isWorking);
  if (isWorking && area.width * zoom > 16) drawLights(gfx, sight, area);
  if (sight.isRunning && zoom >= DETAIL.motion) drawSign(gfx, factory, standing, detail);
  if (area.width * zoom >= 60)
    drawNameplate(
      gfx,
      area,
      {
        name: sight.nameOf(module),
        product: productOf(module),
        ports: portsOf(placement),
        ...flowOf(factory, entity),
      },
      zoom,
    );
}
