import { requirePoint } from '@tickwork/ecs-core/text';
import type { NameOf, Point, Size } from '@tickwork/render';

/** Where an on-screen control is. */
interface Placed {
  /**
   * Its middle, in view coordinates. A negative number counts from the right or the bottom. By default, sticks are
   * in the bottom corners, and buttons around the right thumb.
   */
  readonly at?: Point;
  /** By default 14% of the view's shorter side for a stick, and 9% for a button. */
  readonly radius?: number;
}

/** An on-screen stick, with the action of each direction that it has. */
export interface TouchStick
  extends Placed,
    Partial<Record<'left' | 'right' | 'up' | 'down', NameOf<'action'>>> {}

/** An on-screen button. */
export interface TouchButton extends Placed {
  /** What it does while it is held. */
  readonly action: NameOf<'action'>;
  /** The action's name by default. */
  readonly label?: string;
  /** A sprite to show in place of a label. */
  readonly image?: NameOf<'sprite'>;
  /** The sprite's frame; 0 by default. */
  readonly frame?: number;
}

/** A stick or a button in its place. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly stick?: TouchStick;
  readonly button?: TouchButton;
}

/** In hundredths of the view's shorter side: the sticks in the bottom corners, the buttons around the right thumb. */
const STICKS = [
  [22, -22],
  [-22, -22],
];
const BUTTONS = [
  [-15, -17],
  [-37, -13],
  [-13, -39],
  [-34, -35],
];
const STICK_RADIUS = 14;
const BUTTON_RADIUS = 9;
/** With a second stick, the buttons move up by this much. */
const ABOVE_STICK = 36;

export function spotsOf(sticks: readonly TouchStick[], buttons: readonly TouchButton[], view: Size): Spot[] {
  const unit = Math.min(view.width, view.height) / 100;
  function place(own: Placed, usual: Point | undefined, usualRadius: number): Spot {
    const at = own.at ?? usual?.map((length) => length * unit);
    if (!at) throw new Error('Beyond two sticks and four buttons, each on-screen control needs its "at".');
    requirePoint(`An on-screen control's "at"`, at);
    const [x, y] = at;
    return {
      x: x < 0 ? view.width + x : x,
      y: y < 0 ? view.height + y : y,
      radius: own.radius ?? usualRadius * unit,
    };
  }
  const places = BUTTONS.map(([x, y]) => [x, sticks.length > 1 ? y - ABOVE_STICK : y]);
  return [
    ...sticks.map((stick, i) => ({ ...place(stick, STICKS[i], STICK_RADIUS), stick })),
    ...buttons.map((button) => ({ ...place(button, button.at ?? places.shift(), BUTTON_RADIUS), button })),
  ];
}

/** A thumb lands roughly, so a control reaches this many times its radius. */
const reachOf = ({ stick }: Spot): number => (stick ? 2 : 1.3);

/** The index of the control that a finger here takes, or −1. */
export function spotAt(spots: readonly Spot[], x: number, y: number): number {
  const gaps = spots.map((spot) => {
    const distance = Math.hypot(x - spot.x, y - spot.y);
    return distance <= spot.radius * reachOf(spot) ? distance - spot.radius : Infinity;
  });
  const nearest = Math.min(...gaps);
  return nearest < Infinity ? gaps.indexOf(nearest) : -1;
}

const DEAD_ZONE = 0.15;

/** How far a finger here pushes a stick, at a length of 1 at most. */
export function leanOf(spot: Spot, { x, y }: { x: number; y: number }): Point {
  const distance = Math.hypot(x - spot.x, y - spot.y);
  const lean = Math.min((distance / spot.radius - DEAD_ZONE) / (1 - DEAD_ZONE), 1);
  return lean > 0 ? [((x - spot.x) / distance) * lean, ((y - spot.y) / distance) * lean] : [0, 0];
}
