// The timeline's selection reaches from where `ui.range` began to the current frame and layer.
import { allLayers, type Layer } from '@tickwork/sprite-gen/files';
import { settle } from '../paint/edit.ts';
import { groupsAround, listOrder } from '../paint/layers.ts';
import { type Range, ui, update, work } from '../work/studio.ts';

/** The first and the last. */
export type Span = [from: number, to: number];

const span = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)];

export const isWithin = ([from, to]: Span, place: number): boolean => place >= from && place <= to;

/** The frames that commands for frames work on. */
export const selectedFrames = (): Span =>
  span(ui.frame, ui.range && ui.range.kind !== 'layers' ? ui.range.frame : ui.frame);

/** The rows of the timeline that commands for layers work on. */
export function selectedRows(): Span {
  const order = listOrder();
  const current = order.indexOf(ui.layer);
  const anchor = ui.range && ui.range.kind !== 'frames' ? order.indexOf(ui.range.layer) : -1;
  return span(current, anchor < 0 ? current : anchor);
}

/** The layers of those rows from the bottom up, without any that is in a group among them. */
export function selectedLayers(): Layer[] {
  const [from, to] = selectedRows();
  const all = allLayers(work.document.layers);
  const layers = listOrder()
    .slice(from, to + 1)
    .map((index) => all[index]);
  return layers.filter((layer) => !groupsAround(layer).some((group) => layers.includes(group))).reverse();
}

/** The frames and the rows of the selected cels. */
export const selectedCels = (): { frames: Span; rows: Span } => ({
  frames: ui.range?.kind === 'layers' ? [0, work.document.frames.length - 1] : selectedFrames(),
  rows: ui.range?.kind === 'frames' ? [0, listOrder().length - 1] : selectedRows(),
});

export const isLayerInRange = (layer: Layer): boolean =>
  ui.range?.kind === 'frames' || allLayers(selectedLayers()).includes(layer);

export const isInRange = (layer: Layer, frame: number): boolean =>
  isWithin(selectedCels().frames, frame) && isLayerInRange(layer);

/** Goes to a frame or a layer, and selects all from where the range began, or else from here. */
export function extendRange(kind: Range['kind'], place: { frame?: number; layer?: number }): void {
  settle();
  update({ range: { frame: ui.frame, layer: ui.layer, ...ui.range, kind }, ...place, playing: false });
}

export function selectFrames([from, to]: Span): void {
  settle();
  update({ frame: from, range: from < to ? { kind: 'frames', frame: to, layer: ui.layer } : undefined });
}
