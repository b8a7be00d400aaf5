import type { Box } from '../layout/box.ts';
import type { Screen } from '../screen.ts';
import type { Focus, UiState } from '../state.ts';

/** The control that has the focus, however the menu has changed since that was noted. */
export function focusedBox({ menu, controls }: Screen, state: UiState): Box | undefined {
  const focus = menu && state.focus.get(menu.id);
  const first = controls.find(({ widget }) => widget.options.autofocus) ?? controls[0];
  if (!focus) return first;
  const same = controls.find(({ id }) => id === focus.id);
  if (same && (same === controls[focus.index] || same.widget.options.id !== undefined)) return same;
  // With a neighbour left it is still the same menu, in which a label has changed or a control has gone.
  const familiar = controls.some(({ id }) => focus.neighbours.includes(id));
  const inPlace = familiar ? controls[Math.min(focus.index, controls.length - 1)] : undefined;
  return (controls.length === focus.count ? (inPlace ?? same) : (same ?? inPlace)) ?? first;
}

export function focusOn(box: Box, controls: readonly Box[]): Focus {
  const index = controls.indexOf(box);
  const neighbours = [controls[index - 1], controls[index + 1]].flatMap((it) => it?.id ?? []);
  return { id: box.id, index, count: controls.length, neighbours };
}

/** The room between two boxes along an axis, which is negative where they overlap. */
function between(a: Box, b: Box, vertical: boolean): number {
  return vertical ? b.y - a.y - a.height : b.x - a.x - a.width;
}

/** The control that lies next in a direction, or else the one at the other end. */
export function neighbourOf(
  from: Box,
  controls: readonly Box[],
  vertical: boolean,
  sign: number,
): Box | undefined {
  const along = (box: Box): number =>
    sign > 0 ? between(from, box, vertical) : between(box, from, vertical);
  const aside = (box: Box): number => Math.max(between(from, box, !vertical), between(box, from, !vertical));
  const offCentre = ({ x, y, width, height }: Box): number =>
    Math.abs(vertical ? 2 * (x - from.x) + width - from.width : 2 * (y - from.y) + height - from.height);
  const cost = (box: Box): number => along(box) + 4 * Math.max(aside(box), 0) + offCentre(box) / 1000;
  const nearest = (boxes: Box[]): Box | undefined => boxes.sort((a, b) => cost(a) - cost(b))[0];

  const { scroller } = from;
  const others = controls.filter((box) => box !== from);
  // What another list has scrolled out of sight is not where it seems to be.
  const reachable = others.filter((box) => box.scroller === scroller || !box.outOfSight);
  const ahead = reachable.filter((box) => along(box) >= 0);
  const next =
    nearest(ahead.filter((box) => scroller && box.closest((around) => around === scroller))) ??
    nearest(ahead);
  if (next) return next;

  const inLine = (vertical ? others : reachable).filter((box) => aside(box) < 0);
  return inLine.at(sign > 0 ? 0 : -1);
}

/** Scrolls the lists around a control just enough to show it, and to their very end for their first and last. */
export function scrollIntoView(box: Box, controls: readonly Box[], state: UiState): void {
  let top = box.y;
  for (let list = box.scroller; list; list = list.scroller) {
    const around = list;
    const own = controls.filter((control) => control.closest((it) => it === around));
    const margin = Math.min(box.theme.size, Math.max(list.height - box.height, 0) / 2);
    const start = top - list.y + list.scroll;
    const wanted = box === own[0] ? 0 : box === own.at(-1) ? list.overflow : list.scroll;
    const least = start + box.height + margin - list.height;
    const scroll = Math.round(
      Math.min(Math.max(Math.min(Math.max(wanted, least), start - margin), 0), list.overflow),
    );
    state.scroll.set(list.id, scroll);
    top -= scroll - list.scroll;
  }
}
