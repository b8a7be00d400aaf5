import { type Area, combineSelections, type Point, type Selection } from '@tickwork/sprite-gen';
import { ui, work } from '../work/studio.ts';

export const wholeCanvas = (): Area => ({
  x: 0,
  y: 0,
  width: work.document.width,
  height: work.document.height,
});

export const contains = ({ x, y, width, height }: Area, point: Point): boolean =>
  point[0] >= x && point[1] >= y && point[0] < x + width && point[1] < y + height;

/** The part of an area that is on the canvas, if any. */
export function onCanvas({ x, y, width, height }: Area): Area | undefined {
  const canvas = wholeCanvas();
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  const area = {
    x: left,
    y: top,
    width: Math.min(x + width, canvas.width) - left,
    height: Math.min(y + height, canvas.height) - top,
  };
  return area.width > 0 && area.height > 0 ? area : undefined;
}

/** The smallest area that holds both. */
export function around(a: Area, b: Area = a): Area {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** The part of a selection that is on the canvas, if any. */
export const clipSelection = (selection: Selection): Selection | undefined =>
  selection.mask ? combineSelections(selection, wholeCanvas(), 'intersect') : onCanvas(selection);

/** In tiled mode, the pixel of the canvas that shows at a point. */
export function wrapped(point: Point): Point {
  if (!ui.tiled) return point;
  const { width, height } = work.document;
  return [((point[0] % width) + width) % width, ((point[1] % height) + height) % height];
}
