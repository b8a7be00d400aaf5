import { Camera, type GameEvent, input, system, View, type World, zoomAt } from '@tickwork/engine';
import { kindOf } from '../data/structures.ts';
import { minimapTile } from '../scene/minimap.ts';
import { areaBetween } from './areas.ts';
import { commit, demolish, refuse } from './building.ts';
import { clampZoom } from './camera.ts';
import { actions } from './commands.ts';
import { shownFactory } from './draft.ts';
import { ghostOf, holdsBelt, pointerAt, pointerTile } from './ghost.ts';
import { modifiers, pressKey } from './keys.ts';
import { Fingers, Pointer, Tools } from './state.ts';
import { touch } from './touch.ts';

function place(world: World): void {
  const tools = world.resource(Tools);
  const { parts, edit, problem } = ghostOf(world);
  if (problem) return void refuse(world, problem.message);
  const last = parts.at(-1);
  if (!last) return;
  commit(world, edit);
  const [only, ...others] = tools.held;
  if (others.length > 0) return;
  if (holdsBelt(tools.held)) tools.held = [{ ...only, rotation: last.rotation }];
  // The next end of a tunnel is the other one.
  if (kindOf(only.type) === 'underground') tools.held = [{ ...only, exit: !only.exit }];
  if (
    only.type === 'source' ||
    (only.type === 'assembler' && !only.recipe) ||
    (only.type === 'filter_arm' && !only.filter)
  )
    tools.inspected = { x: last.x, y: last.y };
}

function press(world: World, { button, screenX, screenY }: GameEvent & { type: 'mouseButton' }): void {
  const tools = world.resource(Tools);
  const target = button === 'Left' && minimapTile(world, screenX, screenY);
  const busy = tools.held.length > 0 || tools.mode !== 'hand';
  if (target) actions.look(world, target);
  else if (button === 'Right' && busy) actions.mode(world, 'hand');
  else if (button === 'Middle' || (button === 'Left' && !busy && !modifiers(world).shift)) {
    tools.drag = { ...pointerAt(world), does: 'pan', moved: button === 'Middle', downFirst: false };
  } else {
    const does =
      button === 'Right' || tools.mode === 'delete' ? 'delete' : tools.held.length > 0 ? 'build' : 'select';
    tools.drag = { ...pointerTile(world), does, moved: false, downFirst: false };
    if (does !== 'build' || holdsBelt(tools.held)) return;
    if (world.resource(Fingers).down.length > 0) tools.drag.does = 'aim';
    else place(world);
  }
}

function drag(world: World): void {
  const tools = world.resource(Tools);
  const { drag, held } = tools;
  if (!drag) return;
  const { x, y } = pointerTile(world);
  if (drag.does === 'pan') {
    const camera = world.resource(Camera);
    const { x: underX, y: underY } = pointerAt(world);
    drag.moved ||= (Math.abs(drag.x - underX) + Math.abs(drag.y - underY)) * camera.zoom > 5;
    if (drag.moved) Object.assign(camera, { x: camera.x + drag.x - underX, y: camera.y + drag.y - underY });
  } else if (x !== drag.x || y !== drag.y) {
    // A belt sets off the way that the pointer first went.
    if (!drag.moved) drag.downFirst = Math.abs(y - drag.y) > Math.abs(x - drag.x);
    drag.moved = true;
    const paints =
      drag.does === 'build' && held.length === 1 && !['belt', 'underground'].includes(kindOf(held[0].type));
    if (paints && !ghostOf(world).problem) place(world);
  }
}

function release(world: World): void {
  const tools = world.resource(Tools);
  const { drag } = tools;
  const tile = pointerTile(world);
  if (drag?.does === 'aim' || (drag?.does === 'build' && holdsBelt(tools.held))) place(world);
  if (drag?.does === 'delete') demolish(world, areaBetween(drag, tile));
  if (drag?.does === 'select') tools.selection = areaBetween(drag, tile);
  if (drag?.does === 'pan' && !drag.moved) {
    tools.selection = undefined;
    tools.inspected = shownFactory(world).at(tile.x, tile.y) ? tile : undefined;
  }
  tools.drag = undefined;
}

export const obeyInput = system('obey input', (world) => {
  const { mouse, events } = input(world);
  for (const event of events()) {
    if (event.type === 'key' && event.state === 'Pressed') pressKey(world, event.key);
    if (event.type === 'touch') touch(world, event);
    if (event.type === 'mouseMoved' || event.type === 'mouseButton') {
      // A slow frame brings a whole gesture at once, so each event acts where it happened.
      world.resource(Pointer).x = event.screenX;
      world.resource(Pointer).y = event.screenY;
      drag(world);
    }
    if (event.type === 'mouseButton' && event.state === 'Pressed') press(world, event);
    else if (event.type === 'mouseButton') release(world);
  }
  if (!mouse.wheelY) return;
  const camera = world.resource(Camera);
  const factor = 1 + Math.min(Math.abs(mouse.wheelY), 500) / 600;
  zoomAt(
    camera,
    world.resource(View),
    [mouse.screenX, mouse.screenY],
    clampZoom(mouse.wheelY < 0 ? camera.zoom * factor : camera.zoom / factor),
  );
});
