import {
  type Component,
  type Entity,
  type Plugin,
  type Ref,
  resource,
  system,
  type World,
} from '@tickwork/ecs-core';
import { Paused, type Point, Transform } from '@tickwork/render';
import type { MouseButton, Position } from '../../input/events.ts';
import { input } from '../../input/input.ts';
import { poseOf } from '../../kit/pose.ts';
import { peekHands } from '../state.ts';
import { clickableAt } from './areas.ts';
import { Clickable, Clicked, Dragged, Dropped, Hovered } from './components.ts';

/** In view units: how far a press moves before it is a drag. */
const DRAG_DISTANCE = 4;

interface Press {
  readonly target: Ref;
  readonly button: MouseButton;
  readonly start: Point;
  /** From the pointer to the entity, in the world or on the screen. */
  readonly grip: Point;
  readonly from: [x: number, y: number];
  dragging: boolean;
}

interface PointingState {
  present: boolean;
  press: Press | undefined;
}

const Pointing = /* @__PURE__ */ resource<PointingState>('Tickwork pointing', () => ({
  present: false,
  press: undefined,
}));

function targetOf(world: World, press: Press | undefined): Entity | undefined {
  const entity = press && world.deref(press.target);
  const canBePressed = entity && world.has(entity, Clickable) && world.has(entity, Transform);
  return canBePressed && !world.has(entity, Paused) ? entity : undefined;
}

function pressOn(world: World, entity: Entity, at: Position, button: MouseButton): Press {
  const { x, y } = world.get(entity, Transform);
  const pose = poseOf(world, entity);
  const grip = pose.screen ? [pose.x - at.screenX, pose.y - at.screenY] : [pose.x - at.x, pose.y - at.y];
  return {
    target: world.ref(entity),
    button,
    start: [at.screenX, at.screenY],
    grip,
    from: [x, y],
    dragging: false,
  };
}

function drag(world: World, entity: Entity, press: Press, at: Position): void {
  const moved = Math.max(Math.abs(at.screenX - press.start[0]), Math.abs(at.screenY - press.start[1]));
  press.dragging ||=
    press.button === 'Left' && moved > DRAG_DISTANCE && world.get(entity, Clickable).draggable;
  if (!press.dragging) return;
  const { screen, x, y } = poseOf(world, entity);
  const dx = (screen ? at.screenX : at.x) + press.grip[0] - x;
  const dy = (screen ? at.screenY : at.y) + press.grip[1] - y;
  const parent = poseOf(world, world.parent(entity));
  const transform = world.store(Transform);
  // An entity that enters screen space by itself ignores its parent's axes.
  transform.x[entity] += parent.screen === screen ? parent.localX(dx, dy) : dx;
  transform.y[entity] += parent.screen === screen ? parent.localY(dx, dy) : dy;
}

function letGo(world: World, entity: Entity, press: Press, at: Position): void {
  drag(world, entity, press, at);
  if (press.dragging) world.emit(Dropped, { entity, onto: clickableAt(world, at, entity), from: press.from });
  else if (clickableAt(world, at) === entity) world.emit(Clicked, { entity, button: press.button });
}

function tagOnly(world: World, tag: Component, entity: Entity | undefined): void {
  for (const other of world.query(tag)) if (other !== entity) world.remove(other, tag);
  if (entity && !world.has(entity, tag)) world.add(entity, tag);
}

function point(world: World): void {
  const state = world.resource(Pointing);
  const { mouse, events } = input(world);
  for (const event of events()) {
    const target = targetOf(world, state.press);
    if (event.type === 'mouseMoved' || event.type === 'mouseExited')
      state.present = event.type === 'mouseMoved';
    if (event.type === 'mouseMoved' && state.press && target) drag(world, target, state.press, event);
    if (event.type !== 'mouseButton') continue;
    if (event.state === 'Pressed' && !target) {
      const entity = clickableAt(world, event);
      state.press = entity ? pressOn(world, entity, event, event.button) : undefined;
    } else if (event.state === 'Released' && event.button === state.press?.button) {
      if (target) letGo(world, target, state.press, event);
      state.press = undefined;
    }
  }

  const at = { x: mouse.x, y: mouse.y, screenX: mouse.screenX, screenY: mouse.screenY };
  const target = targetOf(world, state.press);
  // The camera or a parent may move while the pointer is still.
  if (state.press && target) drag(world, target, state.press, at);
  const dragged = state.press?.dragging ? target : undefined;
  const hovers = state.present && !peekHands(world)?.overWidget;
  tagOnly(world, Dragged, dragged);
  tagOnly(world, Hovered, hovers ? clickableAt(world, at, dragged) : undefined);
}

/** The plugin that lets the pointer hover over, click and drag entities that are Clickable. */
export function clickables(): Plugin {
  return { name: 'clickables', systems: [system('tickwork clickables', point, { stage: 'preUpdate' })] };
}
