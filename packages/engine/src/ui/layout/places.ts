// The last pass of layout: each box's height and place.
import { shown, unknownName } from '@tickwork/ecs-core/text';
import type { Rect } from '@tickwork/render';
import type { Box, Flow } from './box.ts';
import { cellWidth, fitChildren, fitWidth, gapsOf, most, rowsOf, sum, widthWithin } from './widths.ts';

type Scrolls = ReadonlyMap<string, number>;

const ANCHORS = [
  'topLeft',
  'top',
  'topRight',
  'left',
  'center',
  'right',
  'bottomLeft',
  'bottom',
  'bottomRight',
];
const SHARES = { start: 0, between: 0, center: 0.5, stretch: 0.5, end: 1 };

const fills = ({ widget }: Box): boolean => widget.options.height === 'fill';

function heightWithin(box: Box, room: number, stretch: boolean): number {
  const stretches = fills(box) || (stretch && !box.body.rigid && box.widget.options.height === undefined);
  return Math.max(stretches ? room : Math.min(box.height, room), box.leastHeight);
}

/** Room to spare goes to the rows that fill. Where it is short, those that can scroll give way. */
function rowHeights(rows: readonly Box[][], room: number, isRow: boolean): number[] {
  const heights = rows.map((row) => most(row.map(({ height }) => height)));
  const spare = room - sum(heights);
  const weights = rows.map((row, i) =>
    spare >= 0
      ? Number(isRow || row.some(fills))
      : heights[i] - most(row.map(({ leastHeight }) => leastHeight)),
  );
  const total = sum(weights);
  if (total === 0) return heights;
  return heights.map((height, i) => height + Math.floor((Math.max(spare, -total) * weights[i]) / total));
}

/** Where each of some lengths starts, in a line of them. */
function startsOf(lengths: readonly number[], room: number, gap: number, justify: Flow['justify']): number[] {
  const spare = Math.max(room - sum(lengths) - gap * (lengths.length - 1), 0);
  const step = justify === 'between' && lengths.length > 1 ? gap + spare / (lengths.length - 1) : gap;
  let next = spare * SHARES[justify];
  return lengths.map((length) => {
    const start = next;
    next += length + step;
    return start;
  });
}

function placeFlowing(box: Box, flow: Flow, scrolls: Scrolls): void {
  const { columns, gap, padding, align, justify } = flow;
  const { gutter } = box.body;
  const rows = rowsOf(box);
  const height = box.height - 2 * padding[1];
  const room = height - gapsOf(flow, rows.length);
  let width = box.width - 2 * padding[0];
  let heights = rowHeights(rows, room, columns === 'row');
  if (gutter !== undefined && sum(heights) > room) {
    if (gutter > 0) {
      width -= gutter;
      fitChildren(box, flow, width);
      heights = rowHeights(rows, room, false);
    }
    box.overflow = Math.max(sum(heights) - room, 0);
    box.scroll = Math.min(Math.max(scrolls.get(box.id) ?? 0, 0), box.overflow);
  }

  const tops = startsOf(heights, height, gap, columns === 1 ? justify : 'start');
  const cells =
    columns === 'row'
      ? box.flowing.map((child) => child.width)
      : Array<number>(columns).fill(cellWidth(box, flow, columns, width));
  const lefts = startsOf(cells, width, gap, justify);
  for (const [r, row] of rows.entries()) {
    for (const [c, child] of row.entries()) {
      const high = heightWithin(child, heights[r], align === 'stretch');
      const x = padding[0] + lefts[c] + (cells[c] - child.width) * SHARES[align];
      const y = padding[1] + tops[r] + (heights[r] - high) * SHARES[align] - box.scroll;
      place(child, box.x + x, box.y + y, high, scrolls);
    }
  }
}

function place(box: Box, x: number, y: number, height: number, scrolls: Scrolls): void {
  box.x = Math.round(x);
  box.y = Math.round(y);
  box.height = height;
  // Nothing asks where the parts of such a control are, and a long list is mostly those.
  if (box.body.control && box.outOfSight) return;
  if (box.body.flow) placeFlowing(box, box.body.flow, scrolls);
  if (box.flowing.length === box.children.length) return;
  for (const child of box.children) if (!box.flowing.includes(child)) placeAnchored(child, box.rect, scrolls);
}

export function placeAnchored(box: Box, [left, top, width, height]: Rect, scrolls: Scrolls): void {
  const { anchor = 'topLeft', margin = 0, at } = box.widget.options;
  const index = ANCHORS.indexOf(anchor);
  if (index < 0) throw new Error(unknownName('anchor', anchor, ANCHORS));
  if (at && !(Number.isFinite(at[0]) && Number.isFinite(at[1])))
    throw new Error(`A widget's "at" takes a point of the view as [x, y], not ${shown(at)}.`);
  const across = (index % 3) / 2;
  const down = Math.floor(index / 3) / 2;
  const roomX = width - 2 * margin;
  const roomY = height - 2 * margin;
  fitWidth(box, widthWithin(box, roomX, false));
  const high = heightWithin(box, roomY, false);
  const [x, y] = at ?? [margin + roomX * across, margin + roomY * down];
  place(box, left + x - box.width * across, top + y - high * down, high, scrolls);
}
