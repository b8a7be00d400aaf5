import type { Point } from '@tickwork/render';
import type { Box } from '../layout/box.ts';
import { boxAt, boxWithId, isUsable } from '../screen.ts';
import type { Press } from '../state.ts';
import type { Turn } from './turn.ts';

/** In multiples of the text's size: how far a press moves before it is a drag. */
const DRAG_DISTANCE = 0.5;
/** In the same unit, for each pixel that the wheel turns. */
const WHEEL_RATE = 0.03;

const listAround = (box: Box): Box | undefined => box.closest(({ overflow }) => overflow > 0);

export function hover(turn: Turn, at: Point): void {
  const { hands, screen } = turn;
  const box = boxAt(screen, at);
  hands.overWidget = box !== undefined;
  if (!box || !isUsable(box) || hands.press || screen.locked) return;
  // A nudge of the mouse neither begins nor ends typing.
  if (!box.body.control?.field && !turn.focused?.body.control?.field) turn.focus(box, 'pointer');
}

/** Returns whether the press is on a widget. Only one pointer at a time acts. */
export function pressAt(turn: Turn, pointer: string, at: Point): boolean {
  const { hands, screen } = turn;
  const box = boxAt(screen, at);
  if (!box) return false;
  const acts = pointer !== 'MouseMiddle' && pointer !== 'MouseRight';
  if (!acts || hands.press || box.inert || screen.locked) return true;
  const list = listAround(box);
  const control = isUsable(box) ? box.id : undefined;
  const press: Press = {
    pointer,
    control,
    list: list?.id,
    start: at,
    startScroll: list?.scroll ?? 0,
    at,
    mode: 'click',
  };
  hands.press = press;
  if (box === list && at[0] >= box.x + box.width - (box.body.gutter ?? 0)) {
    press.mode = 'thumb';
    dragTo(turn, press, at);
  } else if (control) {
    turn.focus(box, 'pointer');
    turn.change(() => {
      if (box.body.control?.point?.(box, at, true)) press.mode = 'adjust';
    });
  }
  return true;
}

export function dragTo(turn: Turn, press: Press, at: Point): void {
  const { screen } = turn;
  const box = boxWithId(screen, press.control);
  const list = boxWithId(screen, press.list);
  const dx = Math.abs(at[0] - press.start[0]);
  const dy = Math.abs(at[1] - press.start[1]);
  press.at = at;
  if (screen.locked) return;
  if (press.mode === 'click' && Math.max(dx, dy) > DRAG_DISTANCE * ((box ?? list)?.theme.size ?? Infinity)) {
    // A finger has no wheel, so along a list it scrolls.
    const scrolls = list && press.pointer !== 'MouseLeft' && dy > dx;
    if (box?.body.control?.drag !== undefined && !scrolls) press.mode = 'carry';
    else if (list) press.mode = 'scroll';
  }
  if (press.mode === 'adjust' && box && isUsable(box))
    turn.change(() => box.body.control?.point?.(box, at, false));
  if (!list) return;
  if (press.mode === 'scroll') turn.scrollTo(list, press.startScroll + press.start[1] - at[1]);
  if (press.mode === 'thumb') {
    const thumb = thumbLength(list);
    turn.scrollTo(list, ((at[1] - list.y - thumb / 2) / (list.height - thumb || 1)) * list.overflow);
  }
}

export const thumbLength = ({ height, overflow, theme }: Box): number =>
  Math.max((height * height) / (height + overflow), Math.min(theme.size, height / 2));

export function letGo(turn: Turn, { mode, control, at }: Press): void {
  const { screen } = turn;
  const box = boxAt(screen, at);
  turn.hands.press = undefined;
  if (!box || box.inert || screen.locked) return;
  if (mode === 'click' && control === undefined && !box.body.control && box.menu) turn.confirm(undefined);
  if (!isUsable(box)) return;
  if (mode === 'click' && box.id === control) turn.confirm(box);
  const carried =
    mode === 'carry' && box.id !== control ? boxWithId(screen, control)?.body.control?.drag : undefined;
  const drop = box.body.control?.drop;
  if (carried === undefined || !drop) return;
  turn.focus(box, 'pointer');
  turn.change(() => drop(carried), 'press');
}

/** Returns whether the wheel turned over a widget. */
export function turnWheel(turn: Turn, at: Point, pixels: number): boolean {
  const box = boxAt(turn.screen, at);
  const list = box && !box.inert && listAround(box);
  if (list) turn.scrollTo(list, list.scroll + pixels * WHEEL_RATE * list.theme.size);
  return box !== undefined;
}
