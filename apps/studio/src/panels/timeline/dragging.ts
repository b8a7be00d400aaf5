// Presses and drags on the timeline.
import { allLayers } from '@tickwork/sprite-gen/files';
import { listOrder } from '../../paint/layers.ts';
import { limitOffset, moveCels } from '../../timeline/cels.ts';
import { goToFrame, placeFrames } from '../../timeline/frames.ts';
import { goToLayer, type Placement, placeLayers } from '../../timeline/layer-tree.ts';
import { extendRange, isWithin, selectedCels, selectedFrames, selectedRows } from '../../timeline/range.ts';
import { stretchTag } from '../../timeline/tags.ts';
import { act, ui, update, work } from '../../work/studio.ts';

export const FRAME_PX = 26;
export const ROW_PX = 24;
const SLOP_PX = 4;

/** Where what is being dragged would land. */
export type Drop =
  | { kind: 'frames'; before: number }
  | { kind: 'layers'; layer: number; placement: Placement }
  | { kind: 'cels'; frames: number; rows: number };

const boxOf = (selector: string): DOMRect =>
  (document.querySelector(selector) as Element).getBoundingClientRect();
const within = (place: number, count: number): number => Math.min(Math.max(Math.floor(place), 0), count - 1);
const framesAcross = (event: PointerEvent): number => (event.clientX - boxOf('.frames').left) / FRAME_PX;
const rowsDown = (event: PointerEvent): number => (event.clientY - boxOf('.rows').top) / ROW_PX;
const frameUnder = (event: PointerEvent): number => within(framesAcross(event), work.document.frames.length);
const rowUnder = (event: PointerEvent): number => within(rowsDown(event), listOrder().length);

function land(drop: Drop): void {
  if (drop.kind === 'frames') placeFrames(drop.before);
  else if (drop.kind === 'layers') placeLayers(drop.layer, drop.placement);
  else moveCels(drop.frames, drop.rows);
}

/** Follows a press until it ends. If it is a drag, the last `Drop` that `onMove` gave is made; if not, it is a click. */
function follow(
  press: PointerEvent,
  onMove: (event: PointerEvent) => Drop | undefined,
  onClick?: () => void,
): void {
  const ended = new AbortController();
  const { signal } = ended;
  let isDrag = false;
  const move = (event: PointerEvent): void => {
    isDrag ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLOP_PX;
    if (isDrag) act(() => update({ drop: onMove(event) }));
  };
  const end = ({ type }: PointerEvent): void => {
    const { drop } = ui;
    ended.abort();
    update({ drop: undefined });
    if (type === 'pointercancel') return;
    if (drop) act(() => land(drop));
    else if (!isDrag && onClick) act(onClick);
  };
  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', end, { signal });
  addEventListener('pointercancel', end, { signal });
}

/** A handler for the main button's presses. */
export const onPress =
  (handle: (press: PointerEvent) => void) =>
  (press: PointerEvent): void => {
    if (press.button !== 0) return;
    // A field that is being typed in belongs to the frame and layer that are about to be left.
    (document.activeElement as HTMLElement | null)?.blur();
    act(() => handle(press));
  };

export function carryFrames(press: PointerEvent, onClick?: () => void): void {
  const boundaries = work.document.frames.length + 1;
  follow(
    press,
    (event) => ({ kind: 'frames', before: within(framesAcross(event) + 0.5, boundaries) }),
    onClick,
  );
}

/** A drag selects frames. One that starts in a range of them, or with Alt, moves them. */
export function pressFrame(press: PointerEvent): void {
  const frame = frameUnder(press);
  const isInside = ui.range?.kind === 'frames' && isWithin(selectedFrames(), frame);
  if (press.shiftKey) extendRange('frames', { frame });
  else if (!isInside) goToFrame(frame);
  if (!press.shiftKey && (isInside || press.altKey)) carryFrames(press, () => goToFrame(frame));
  else
    follow(
      press,
      (event) => void (frameUnder(event) !== ui.frame && extendRange('frames', { frame: frameUnder(event) })),
    );
}

/** As `pressFrame`, for cels. */
export function pressCel(press: PointerEvent): void {
  const [frame, row] = [frameUnder(press), rowUnder(press)];
  const { frames, rows } = selectedCels();
  const isInside = ui.range?.kind === 'cels' && isWithin(frames, frame) && isWithin(rows, row);
  const go = (): void => {
    goToFrame(frame);
    goToLayer(listOrder()[row]);
  };
  const extend = (event: PointerEvent): undefined => {
    const place = { frame: frameUnder(event), layer: listOrder()[rowUnder(event)] };
    if (place.frame !== ui.frame || place.layer !== ui.layer) extendRange('cels', place);
  };
  const carry = (event: PointerEvent): Drop => ({
    kind: 'cels',
    ...limitOffset(frameUnder(event) - frame, rowUnder(event) - row),
  });
  if (press.shiftKey) extend(press);
  else if (!isInside) go();
  if (!press.shiftKey && (isInside || press.altKey)) follow(press, carry, go);
  else follow(press, extend);
}

function layerDrop(event: PointerEvent): Drop {
  const row = rowUnder(event);
  const depth = rowsDown(event) - row;
  const layer = listOrder()[row];
  const isGroup = allLayers(work.document.layers)[layer].kind === 'group';
  // Below the last row is the very bottom, outside any group.
  if (depth > 1) return { kind: 'layers', layer: 0, placement: 'below' };
  if (depth < (isGroup ? 0.3 : 0.5)) return { kind: 'layers', layer, placement: 'above' };
  return { kind: 'layers', layer, placement: isGroup ? 'into' : 'below' };
}

/** A drag moves layers, and Shift selects several. */
export function pressLayer(press: PointerEvent): void {
  const row = rowUnder(press);
  const layer = listOrder()[row];
  const isInside = ui.range?.kind === 'layers' && isWithin(selectedRows(), row);
  if (press.shiftKey) extendRange('layers', { layer });
  else if (!isInside) goToLayer(layer);
  if (!press.shiftKey) follow(press, layerDrop, () => goToLayer(layer));
}

export function pressTagEnd(press: PointerEvent, index: number, end: 'from' | 'to'): void {
  follow(press, (event) => void stretchTag(index, end, frameUnder(event), press));
}
