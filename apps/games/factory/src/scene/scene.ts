import { Camera, type Gfx, View, type World } from '@tickwork/engine';
import { LAND } from '../art/scenery.ts';
import { boundsOfAll } from '../play/areas.ts';
import { shownFactory } from '../play/draft.ts';
import { moduleName } from '../play/modules/names.ts';
import { Draft, Progress, Tools } from '../play/state.ts';
import { DETAIL } from './detail.ts';
import { drawField } from './field.ts';
import { drawStragglers, drawSuggestion } from './guides.ts';
import { drawHub } from './hub.ts';
import { drawMinimap } from './minimap.ts';
import { isWatchingLaunch, Show } from './show.ts';
import type { Sight } from './sight.ts';
import { Z } from './structure-nodes.ts';
import { drawBox, drawTools } from './tool-marks.ts';

const BLUEPRINT_PAPER = '#3b6cb8';

function drawGrid(gfx: Gfx, { view: { x, y, width, height }, zoom }: Sight, color: string): void {
  if (zoom < DETAIL.motion) return;
  for (let column = Math.ceil(x); column < x + width; column++)
    gfx.rect([column, y, 1 / zoom, height], { color, z: Z.scenery });
  for (let row = Math.ceil(y); row < y + height; row++)
    gfx.rect([x, row, width, 1 / zoom], { color, z: Z.scenery });
}

export function sightOf(world: World): Sight {
  const { x, y, zoom } = world.resource(Camera);
  const { open, running } = world.resource(Draft);
  const [width, height] = [world.resource(View).width / zoom, world.resource(View).height / zoom];
  return {
    factory: shownFactory(world),
    seed: open ? undefined : world.resource(Progress).seed,
    view: { x: x - width / 2, y: y - height / 2, width, height },
    zoom,
    isRunning: !open || running,
    isMotionReduced: world.resource(Show).isMotionReduced,
    nameOf: (module) => moduleName(world, module),
  };
}

export function drawScene(world: World, gfx: Gfx): void {
  const { open, blueprint } = world.resource(Draft);
  const sight = sightOf(world);
  gfx.clear(open ? BLUEPRINT_PAPER : LAND.grass);
  drawField(gfx, sight);
  if (!open) drawHub(world, gfx, sight);
  if (isWatchingLaunch(world)) return;
  if (open || world.resource(Tools).held.length > 0) drawGrid(gfx, sight, open ? '#ffffff28' : '#1d4a4a24');
  if (!open) drawStragglers(world, gfx, sight.zoom);
  if (!open) drawSuggestion(world, gfx);
  else if (blueprint.length > 0) drawBox(gfx, boundsOfAll(blueprint), sight.zoom, '#d9ccff', 0);
  drawTools(world, gfx, sight.zoom);
  drawMinimap(world, gfx, sight.view);
}
