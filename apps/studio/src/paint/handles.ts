// The handles around a selection: one at each corner scales it, and one above turns it.
import type { Area, Point } from '@tickwork/sprite-gen';
import { ui } from '../work/studio.ts';
import { contains } from './area.ts';
import { floatTo, lift, reshape } from './floating.ts';
import { SELECT_TOOLS } from './select-tools.ts';
import { MAX_SIDE } from './structure.ts';
import type { Gesture } from './tools.ts';

const CORNER_GAP_PX = 4;
const KNOB_GAP_PX = 22;
const SNAP_DEGREES = 15;
const CORNERS: Point[] = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
];

export interface Handle {
  readonly at: Point;
  /** The way from the middle to the corner. The handle that turns has none. */
  readonly corner?: Point;
}

export function selectionHandles(zoom: number): Handle[] {
  const hasHandles = ui.tool === 'move' || SELECT_TOOLS.some((tool) => tool === ui.tool);
  if (!ui.selection || !hasHandles || ui.selecting) return [];
  const { x, y, width, height } = ui.selection;
  const gap = CORNER_GAP_PX / zoom;
  const corners = CORNERS.map(
    (corner): Handle => ({
      at: [x + width / 2 + corner[0] * (width / 2 + gap), y + height / 2 + corner[1] * (height / 2 + gap)],
      corner,
    }),
  );
  return [...corners, { at: [x + width / 2, y - KNOB_GAP_PX / zoom] }];
}

function turning(start: Point): Gesture['move'] {
  const { middle, degrees } = lift();
  const bearing = ([x, y]: Point): number => (Math.atan2(y - middle[1], x - middle[0]) * 180) / Math.PI;
  return (point, snapped) => {
    const step = snapped ? SNAP_DEGREES : 1;
    const turned = Math.round((degrees + bearing(point) - bearing(start)) / step) * step;
    reshape({ degrees: ((turned + 540) % 360) - 180 });
  };
}

/** The opposite corner stays put. What has been turned keeps its proportions. */
function scaling(start: Point, corner: Point, box: Area): Gesture['move'] {
  const { size, degrees } = lift();
  const side = (length: number): number => Math.min(Math.max(Math.round(length), 1), MAX_SIDE);
  return (point, proportional) => {
    let across = 1 + (corner[0] * (point[0] - start[0])) / box.width;
    let down = 1 + (corner[1] * (point[1] - start[1])) / box.height;
    if (proportional || degrees % 180 !== 0) across = down = (across + down) / 2;
    reshape({ size: [side(size[0] * across), side(size[1] * down)] });
    const { width, height } = lift().image;
    floatTo(
      corner[0] > 0 ? box.x : box.x + box.width - width,
      corner[1] > 0 ? box.y : box.y + box.height - height,
    );
  };
}

/** The gesture of the handle within `reach` of an exact point, if there is one. */
export function grabHandle(start: Point, zoom: number, reach: number): Gesture | undefined {
  const handle = selectionHandles(zoom).find(
    ({ at }) => Math.hypot(at[0] - start[0], at[1] - start[1]) <= reach,
  );
  if (!handle || !ui.selection || contains(ui.selection, start)) return undefined;
  return {
    isExact: true,
    move: handle.corner ? scaling(start, handle.corner, ui.selection) : turning(start),
  };
}
