import {
  applySymmetry,
  bezierPoints,
  colorAt,
  ellipsePoints,
  floodFill,
  linePoints,
  outline,
  type Point,
  rectanglePoints,
  strokePoints,
} from '@tickwork/sprite-gen';
import { type Tool, ui, update } from '../work/studio.ts';
import { beginEdit, contains, open, settle, wholeCanvas } from './edit.ts';
import { pictureOf } from './picture.ts';
import { floatTo, onCanvas } from './selection.ts';

/** What a press on the canvas goes on to do. Points are pixels. */
export interface Gesture {
  move?(point: Point): void;
  end?(): void;
}

function freehand(start: Point, color: string): Gesture {
  const edit = beginEdit();
  // Only the last pixel of a pixel-perfect stroke can still be taken back.
  let tail = [start];
  const move = (point: Point): void => {
    const points = strokePoints([...tail, point], { pixelPerfect: ui.pixelPerfect && ui.size === 1 });
    edit.plot(points.slice(0, -1), points.slice(-1), color);
    tail = points.slice(-2);
  };
  move(start);
  return { move, end: settle };
}

function shape(
  start: Point,
  color: string,
  pointsOf: (from: Point, to: Point, options: { filled: boolean }) => Point[],
): Gesture {
  const edit = beginEdit();
  const move = (point: Point): void => edit.plot([], pointsOf(start, point, { filled: ui.filled }), color);
  move(start);
  return { move, end: settle };
}

/** A first drag lays the curve, and its four handles can then be dragged until something else is done. */
function curve(start: Point, color: string, reach: number): Gesture {
  const distances = ui.handles.map(([x, y]) => Math.hypot(x - start[0], y - start[1]));
  const nearest = Math.min(...distances);
  const grabbed = nearest <= reach ? distances.indexOf(nearest) : -1;
  if (grabbed < 0) beginEdit();
  const move = (point: Point): void => {
    const along = (share: number): Point => [
      Math.round(start[0] + (point[0] - start[0]) * share),
      Math.round(start[1] + (point[1] - start[1]) * share),
    ];
    ui.handles = grabbed < 0 ? [0, 1 / 3, 2 / 3, 1].map(along) : ui.handles.with(grabbed, point);
    open.edit?.plot([], bezierPoints(ui.handles), color);
  };
  move(start);
  return { move, end: update };
}

function region(start: Point, color: string, tool: 'fill' | 'outline'): Gesture {
  const area = ui.selection ?? wholeCanvas();
  const connectivity = ui.eightWay ? 8 : 4;
  const seeds = applySymmetry([start], ui.symmetry).filter((point) => contains(area, point));
  beginEdit().rework(area, (image) => {
    const points = seeds.map(([x, y]): Point => [x - area.x, y - area.y]);
    if (tool === 'fill') for (const at of points) floodFill(image, at, color, { connectivity });
    else if (points.length > 0) {
      // A click on a shape outlines it, and one on nothing outlines everything.
      const onShape = colorAt(image, points[0]).slice(7) !== '00';
      outline(image, color, {
        connectivity,
        side: ui.inner ? 'inner' : 'outer',
        ...(onShape && { at: points[0] }),
      });
    }
  });
  settle();
  return {};
}

function select(start: Point): Gesture {
  const { selection } = ui;
  if (selection && contains(selection, start))
    return { move: ([x, y]) => floatTo(selection.x + x - start[0], selection.y + y - start[1]) };
  settle();
  update({ selection: undefined });
  return {
    move([x, y]) {
      update({
        selection: onCanvas({
          x: Math.min(x, start[0]),
          y: Math.min(y, start[1]),
          width: Math.abs(x - start[0]) + 1,
          height: Math.abs(y - start[1]) + 1,
        }),
      });
    },
  };
}

function pick(start: Point): Gesture {
  const move = (point: Point): void => {
    const color = colorAt(pictureOf(ui.frame), point);
    if (color.slice(7) !== '00') update({ color });
  };
  move(start);
  return { move };
}

/** `reach` is how near, in pixels of the image, a press must be to take a handle. */
export function startTool(
  tool: Exclude<Tool, 'hand'>,
  start: Point,
  erasing: boolean,
  reach: number,
): Gesture {
  const color = erasing || tool === 'eraser' ? 'transparent' : ui.color;
  if (tool === 'select') return select(start);
  if (tool === 'picker') return pick(start);
  // A selection that was moved may reach over the edge.
  ui.selection &&= onCanvas(ui.selection);
  if (tool === 'pencil' || tool === 'eraser') return freehand(start, color);
  if (tool === 'curve') return curve(start, color, reach);
  if (tool === 'fill' || tool === 'outline') return region(start, color, tool);
  return shape(start, color, { line: linePoints, rectangle: rectanglePoints, ellipse: ellipsePoints }[tool]);
}
