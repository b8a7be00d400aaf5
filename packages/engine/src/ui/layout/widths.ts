// The first two passes of layout: what width each box would like, and then what it gets and how high that makes it.
import { ems } from '../theme.ts';
import type { Box, Flow } from './box.ts';

export const sum = (lengths: readonly number[]): number =>
  lengths.reduce((total, length) => total + length, 0);
export const most = (lengths: readonly number[]): number => lengths.reduce((a, b) => Math.max(a, b), 0);
export const gapsOf = ({ gap }: Flow, count: number): number => gap * Math.max(count - 1, 0);

const isFixed = ({ widget, body }: Box): boolean =>
  typeof widget.options.width === 'number' || (body.rigid === true && !widget.options.width);

/** The flowing children, row by row. */
export function rowsOf({ flowing, body }: Box): Box[][] {
  const columns = body.flow?.columns ?? 1;
  if (columns === 'row') return [flowing];
  return Array.from({ length: Math.ceil(flowing.length / columns) }, (_, row) =>
    flowing.slice(row * columns, (row + 1) * columns),
  );
}

export function measureWidth(box: Box): void {
  box.children.forEach(measureWidth);
  const { flow, size } = box.body;
  const { width } = box.widget.options;
  let needed = 0;
  if (flow) {
    const widths = box.flowing.map(({ naturalWidth }) => naturalWidth);
    const { columns } = flow;
    needed =
      columns === 'row'
        ? sum(widths) + gapsOf(flow, widths.length)
        : most(widths) * columns + gapsOf(flow, columns);
    needed += 2 * flow.padding[0] + (box.body.gutter ?? 0);
  }
  box.naturalWidth = typeof width === 'number' ? width : Math.ceil(Math.max(needed, size?.[0] ?? 0));
}

/** Room to spare goes to those that fill. Where it is short, the widest give way first. */
function shareRow(children: readonly Box[], room: number): number[] {
  const widths = children.map(({ naturalWidth }) => naturalWidth);
  let spare = room - sum(widths);
  const takers = [...children.keys()].filter((i) =>
    spare >= 0 ? children[i].widget.options.width === 'fill' : !isFixed(children[i]),
  );
  spare += sum(takers.map((i) => widths[i]));
  const roomy = spare >= sum(takers.map((i) => widths[i]));
  takers.sort((a, b) => (roomy ? widths[b] - widths[a] : widths[a] - widths[b]));
  for (const [turn, i] of takers.entries()) {
    const even = Math.max(Math.floor(spare / (takers.length - turn)), 1);
    widths[i] = roomy ? Math.max(widths[i], even) : Math.min(widths[i], even);
    spare -= widths[i];
  }
  return widths;
}

export function widthWithin(box: Box, room: number, stretch: boolean): number {
  if (isFixed(box)) return box.naturalWidth;
  return Math.max(
    stretch || box.widget.options.width === 'fill' ? room : Math.min(box.naturalWidth, room),
    1,
  );
}

/** The width of each cell of a column or a grid. */
export function cellWidth({ flowing }: Box, flow: Flow, columns: number, room: number): number {
  if (columns > 1 && flowing.every(isFixed)) return most(flowing.map(({ naturalWidth }) => naturalWidth));
  return Math.floor((room - gapsOf(flow, columns)) / columns);
}

export function fitChildren(box: Box, flow: Flow, room: number): void {
  const { flowing } = box;
  if (flow.columns === 'row') {
    const widths = shareRow(flowing, room - gapsOf(flow, flowing.length));
    for (const [i, child] of flowing.entries()) fitWidth(child, widths[i]);
    return;
  }
  const cell = cellWidth(box, flow, flow.columns, room);
  for (const child of flowing) fitWidth(child, widthWithin(child, cell, flow.align === 'stretch'));
}

export function fitWidth(box: Box, width: number): void {
  const { flow, size, heightAt, gutter } = box.body;
  box.width = width;
  box.height = box.leastHeight = Math.ceil(heightAt?.(width) ?? size?.[1] ?? 0);
  if (flow) {
    fitChildren(box, flow, width - 2 * flow.padding[0]);
    const rows = rowsOf(box);
    const heightBy = (key: 'height' | 'leastHeight'): number =>
      sum(rows.map((row) => most(row.map((child) => child[key])))) +
      gapsOf(flow, rows.length) +
      2 * flow.padding[1];
    box.height = Math.max(box.height, heightBy('height'));
    box.leastHeight = Math.max(box.leastHeight, heightBy('leastHeight'));
    if (gutter !== undefined) box.leastHeight = Math.min(box.leastHeight, ems(box.theme, 4));
  }
  const { height } = box.widget.options;
  if (typeof height === 'number') box.height = box.leastHeight = height;
}
