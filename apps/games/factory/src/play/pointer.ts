import { audio, Camera, type GameEvent, input, system, View, type World, zoomAt } from '@tickwork/engine';
import { kindOf } from '../data/structures.ts';
import { minimapTile } from '../scene/minimap.ts';
import { areaBetween, tileOf } from './areas.ts';
import { commit, demolish, refuse } from './building.ts';
import { clampZoom } from './camera.ts';
import { actions } from './commands.ts';
import { sameTile } from './connections.ts';
import { shownFactory } from './draft.ts';
import { ghostToBuild, holdsBelt, pointerAt, pointerTile } from './ghost.ts';
import { modifiers, pressKey } from './keys.ts';
import { extendTrail, lengthBetween } from './routing/stroke.ts';
import { type Drag, Fingers, Pointer, Tools } from './state.ts';
import { touch } from './touch.ts';

/** How far a hand strays without meaning to, in pixels. */
const SLACK_PIXELS = { mouse: 16, finger: 24, click: 8 };
/** A finger that rests this long goes on to lay a row. */
const LONG_PRESS_TICKS = 24;
const DOUBLE_CLICK_TICKS = 27;
/** A drag this near to the view's edge pans it, in pixels and pixels a tick. */
const EDGE = { margin: 24, speed: 8 };

function place(world: World): void {
  const tools = world.resource(Tools);
  const { parts, edit, problem } = ghostToBuild(world);
  if (problem) return void refuse(world, problem.message);
  const last = parts.at(-1);
  if (!last) return;
  commit(world, edit);
  const [only, ...others] = tools.held;
  if (others.length > 0) return;
  if (holdsBelt(tools.held)) tools.held = [{ ...only, rotation: last.rotation }];
  // The next end of a tunnel is the other one.
  if (kindOf(only.type) === 'underground')
    tools.held = [{ ...only, rotation: last.rotation, exit: !last.exit }];
  if (
    only.type === 'source' ||
    (only.type === 'assembler' && !only.recipe) ||
    (only.type === 'filter_arm' && !only.filter)
  )
    tools.inspected = { x: last.x, y: last.y };
}

function startDrag(world: World, does: Drag['does']): Drag {
  const point = pointerAt(world);
  const pixels = world.resource(Fingers).down.length > 0 ? SLACK_PIXELS.finger : SLACK_PIXELS.mouse;
  const slack = Math.max(1, pixels / world.resource(Camera).zoom);
  const stroke = { trail: [point], slack, flipped: false };
  const drag = { ...tileOf(point), ...stroke, does, moved: false, pressedAtTick: world.ticks };
  world.resource(Tools).drag = drag;
  return drag;
}

function press(world: World, { button, screenX, screenY }: GameEvent & { type: 'mouseButton' }): void {
  const { held, mode } = world.resource(Tools);
  const target = button === 'Left' && minimapTile(world, screenX, screenY);
  const busy = held.length > 0 || mode !== 'hand';
  if (target) actions.look(world, target);
  else if (button === 'Right' && busy) actions.mode(world, 'hand');
  else if (button === 'Middle') startDrag(world, 'pan').moved = true;
  else if (button === 'Left' && !busy && !modifiers(world).shift) startDrag(world, 'pan');
  else if (button === 'Right' || mode === 'delete') startDrag(world, 'delete');
  else if (held.length === 0) startDrag(world, 'select');
  else startDrag(world, world.resource(Fingers).down.length > 0 && !holdsBelt(held) ? 'aim' : 'build');
}

function follow(world: World): void {
  const { drag, held } = world.resource(Tools);
  if (!drag) return;
  const camera = world.resource(Camera);
  const point = pointerAt(world);
  const [start, last] = [drag.trail[0], drag.trail[drag.trail.length - 1]];
  drag.moved ||= lengthBetween(start, point) * camera.zoom > SLACK_PIXELS.click;
  if (drag.does === 'pan' && drag.moved)
    Object.assign(camera, { x: camera.x + start.x - point.x, y: camera.y + start.y - point.y });
  if (drag.does !== 'build' || !holdsBelt(held) || !drag.moved) return;
  // A new trail means a new search, so it grows in steps.
  if (!sameTile(tileOf(last), tileOf(point)) || lengthBetween(last, point) > drag.slack / 2)
    drag.trail = extendTrail(drag, point);
}

/** Inspects what is clicked. A second click opens a Module. */
function click(world: World): void {
  const tools = world.resource(Tools);
  const factory = shownFactory(world);
  const tile = pointerTile(world);
  const entity = factory.at(tile.x, tile.y);
  const isAgain = tools.inspected && factory.at(tools.inspected.x, tools.inspected.y) === entity;
  const isDouble = isAgain && world.ticks - tools.clickedAtTick <= DOUBLE_CLICK_TICKS;
  Object.assign(tools, {
    selection: undefined,
    inspected: entity ? tile : undefined,
    clickedAtTick: world.ticks,
  });
  if (isDouble) actions.openModule(world, tile);
}

function release(world: World): void {
  const tools = world.resource(Tools);
  const { drag } = tools;
  const tile = pointerTile(world);
  if (drag?.does === 'aim' || drag?.does === 'build') place(world);
  if (drag?.does === 'delete') demolish(world, areaBetween(drag, tile));
  if (drag?.does === 'select') tools.selection = areaBetween(drag, tile);
  if (drag?.does === 'pan' && !drag.moved) click(world);
  tools.drag = undefined;
}

/** What a drag does while the pointer is still. */
function linger(world: World, drag: Drag): void {
  if (drag.does === 'aim' && !drag.moved && world.ticks - drag.pressedAtTick >= LONG_PRESS_TICKS) {
    drag.does = 'build';
    audio(world).play('click');
  }
  if (drag.does === 'pan' || !drag.moved) return;
  const camera = world.resource(Camera);
  const { width, height } = world.resource(View);
  const { x, y } = world.resource(Pointer);
  const push = (at: number, size: number): number =>
    Number(at > size - EDGE.margin) - Number(at < EDGE.margin);
  camera.x += (push(x, width) * EDGE.speed) / camera.zoom;
  camera.y += (push(y, height) * EDGE.speed) / camera.zoom;
  follow(world);
}

function turnWheel(world: World): void {
  const { mouse } = input(world);
  const camera = world.resource(Camera);
  const factor = 1 + Math.min(Math.abs(mouse.wheelY), 500) / 600;
  const zoom = clampZoom(mouse.wheelY < 0 ? camera.zoom * factor : camera.zoom / factor);
  zoomAt(camera, world.resource(View), [mouse.screenX, mouse.screenY], zoom);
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
      follow(world);
    }
    if (event.type === 'mouseButton' && event.state === 'Pressed') press(world, event);
    else if (event.type === 'mouseButton') release(world);
  }
  const { drag } = world.resource(Tools);
  if (drag) linger(world, drag);
  if (mouse.wheelY) turnWheel(world);
});
