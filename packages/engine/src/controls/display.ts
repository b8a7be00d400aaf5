import { type Plugin, resource, type World } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import { assetUrl } from '../assets/load-assets.ts';
import { addInputFilter, pageFollower } from '../game/extend-game.ts';
import type { InputEvent } from '../input/events.ts';
import { type Privilege, privilegeFollower } from './privileges.ts';

/** What a game asks of the window. The page follows it, and sets a wish back to false if it is refused or ended. */
export interface Display {
  /** Whether the game fills the screen. */
  fullscreen: boolean;
  /** Hides the pointer and holds it still. The mouse then has only its `motion`, and its buttons. */
  pointerLock: boolean;
  /** A CSS cursor such as `crosshair` or `none`, or an image in `static/` of up to 128×128; empty for the usual one. */
  cursor:
    | string
    | {
        readonly image: string;
        /** The pixel of the image that points. */
        readonly hotspot?: Point;
      };
  /** How far a locked mouse moved in this tick, in CSS pixels. */
  readonly motion: Point;
}

const DisplayState = /* @__PURE__ */ resource<Display>('Tickwork display', () => ({
  fullscreen: false,
  pointerLock: false,
  cursor: '',
  motion: [0, 0],
}));

const NEWS = 'Tickwork display news';
const joined = /* @__PURE__ */ new WeakSet<World>();

function takeNews(world: World, events: readonly InputEvent[]): InputEvent[] {
  const state = world.resource(DisplayState);
  const motion = [0, 0];
  const others = events.filter((event) => {
    if (event.type !== 'command' || event.name !== NEWS) return true;
    const { motion: [x, y] = [0, 0], ...rest } = event.value as Partial<Display>;
    motion[0] += x;
    motion[1] += y;
    Object.assign(state, rest);
    return false;
  });
  Object.assign(state, { motion });
  return others;
}

function cssOf(cursor: Display['cursor'], base: string): string {
  if (typeof cursor === 'string') return cursor;
  const [x, y] = cursor.hotspot ?? [0, 0];
  return `url(${JSON.stringify(assetUrl(base, cursor.image))}) ${x} ${y}, auto`;
}

const followDisplay = /* @__PURE__ */ pageFollower(({ parent, renderer: { canvas }, base, signal }, send) => {
  const tell = (value: Partial<Display>): void => send({ type: 'command', name: NEWS, value });
  const whole = parent === document.body ? document.documentElement : parent;
  const fullscreen: Privilege = {
    has: () => document.fullscreenElement?.contains(canvas) ?? false,
    request: () => whole.requestFullscreen(),
    release: () => document.exitFullscreen(),
    tell: (has) => tell({ fullscreen: has }),
  };
  const pointerLock: Privilege = {
    has: () => document.pointerLockElement === canvas,
    request: () => canvas.requestPointerLock(),
    release: () => document.exitPointerLock(),
    tell: (has) => tell({ pointerLock: has }),
  };
  const followLock = privilegeFollower(pointerLock, signal);
  const followFullscreen = privilegeFollower(fullscreen, signal);
  const onMove = ({ movementX, movementY }: MouseEvent): void => {
    if (pointerLock.has()) tell({ motion: [movementX, movementY] });
  };
  canvas.addEventListener('mousemove', onMove, { signal });
  let shownCursor = '';

  return (world) => {
    const state = world.resource(DisplayState);
    // The lock comes first, as a request for fullscreen uses up the gesture.
    followLock(state.pointerLock);
    followFullscreen(state.fullscreen);
    const cursor = cssOf(state.cursor, base);
    if (cursor !== shownCursor) canvas.style.cursor = cursor;
    shownCursor = cursor;
  };
});

/** Runs `display`. */
export const displayControls = (): Plugin => ({
  name: 'tickwork display',
  setup(world) {
    joined.add(world);
    addInputFilter(world, 'news', (events) => takeNews(world, events));
    followDisplay(world);
  },
});

/** A world's fullscreen, pointer lock and cursor, to read and set. It needs `displayControls()`. */
export function display(world: World): Display {
  if (!joined.has(world)) throw new Error("display(world) needs displayControls() among the game's plugins.");
  return world.resource(DisplayState);
}
