import {
  applySymmetry,
  colorAt,
  ellipsePoints,
  floodFill,
  linePoints,
  outline,
  type Point,
  rectanglePoints,
  strokePoints,
} from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import { type Tool, ui, update, work } from '../work/studio.ts';
import { contains, onCanvas, wholeCanvas } from './area.ts';
import { curve } from './curve.ts';
import { beginEdit, type Edit, open, settle } from './edit.ts';
import { floatTo } from './selection.ts';
import { shiftCel } from './structure.ts';

/** The tools that draw with the brush's size. */
export const BRUSH_TOOLS: readonly Tool[] = ['pencil', 'eraser', 'line', 'rectangle', 'ellipse', 'curve'];

/** What a press on the canvas goes on to do. Points are pixels. */
export interface Gesture {
  /** `constrained` is whether Shift is held. */
  move?(point: Point, constrained?: boolean): void;
  end?(): void;
  /** Takes the gesture back. Without it, a gesture that is called off just ends. */
  cancel?(): void;
}

/** A gesture that is one edit. It does no more once a key or a button has settled that edit. */
function stroke(start: Point, draw: (edit: Edit, point: Point, constrained?: boolean) => void): Gesture {
  const edit = beginEdit();
  const whileOpen = (action: () => void): void => {
    if (open.edit === edit) action();
  };
  draw(edit, start);
  return {
    move: (point, constrained) => whileOpen(() => draw(edit, point, constrained)),
    end: () => whileOpen(settle),
    cancel: () => whileOpen(() => settle(false)),
  };
}

let lastPainted: Point | undefined;

function freehand(start: Point, color: string, joined: boolean): Gesture {
  // Only the last pixel of a pixel-perfect stroke can still be taken back.
  let tail = [(joined && lastPainted) || start];
  return stroke(start, (edit, point) => {
    const points = strokePoints([...tail, point], { pixelPerfect: ui.pixelPerfect && ui.size === 1 });
    edit.plot(points.slice(0, -1), points.slice(-1), color);
    tail = points.slice(-2);
    lastPainted = point;
  });
}

/** For each shape, its points, and the proportions that Shift holds it to. */
const SHAPES = {
  line: {
    pointsOf: linePoints,
    ratios: [
      [1, 0],
      [2, 1],
      [1, 1],
      [1, 2],
      [0, 1],
    ],
  },
  rectangle: { pointsOf: rectanglePoints, ratios: [[1, 1]] },
  ellipse: { pointsOf: ellipsePoints, ratios: [[1, 1]] },
} satisfies Record<string, { pointsOf: unknown; ratios: Point[] }>;

/** The end near `to` that gives the box from `from` the nearest of the ratios, in whole steps. */
function constrain(from: Point, to: Point, ratios: Point[]): Point {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const [width, height] = [Math.abs(dx) + 1, Math.abs(dy) + 1];
  const error = ([x, y]: Point): number => Math.abs(Math.atan2(y, x) - Math.atan2(height - 1, width - 1));
  const [[across, down]] = ratios.toSorted((a, b) => error(a) - error(b));
  const steps = Math.round((width * across + height * down) / (across ** 2 + down ** 2));
  const reach = (delta: number, unit: number): number => (delta < 0 ? -1 : 1) * Math.max(steps * unit - 1, 0);
  return [from[0] + reach(dx, across), from[1] + reach(dy, down)];
}

function shape(start: Point, color: string, tool: keyof typeof SHAPES): Gesture {
  const { pointsOf, ratios } = SHAPES[tool];
  return stroke(start, (edit, point, constrained) => {
    const end = constrained ? constrain(start, point, ratios) : point;
    edit.plot([], pointsOf(start, end, { filled: ui.filled }), color);
  });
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

/** Drags the selection's pixels, or without one the whole cel. */
function carry(start: Point): Gesture {
  const selected = ui.selection !== undefined;
  // Playback would hand each move to another frame.
  ui.playing = false;
  let last = start;
  const gesture = {
    move(point: Point): void {
      const [dx, dy] = [point[0] - last[0], point[1] - last[1]];
      last = point;
      if (!selected) shiftCel([dx, dy], gesture);
      else if (ui.selection && (dx || dy)) floatTo(ui.selection.x + dx, ui.selection.y + dy);
    },
  };
  return gesture;
}

function select(start: Point): Gesture {
  if (ui.selection && contains(ui.selection, start)) return carry(start);
  settle();
  update({ selection: undefined });
  return {
    move([x, y]) {
      // A click deselects, though the hand may tremble.
      if (!ui.selection && x === start[0] && y === start[1]) return;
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
    if (!contains(wholeCanvas(), point)) return;
    const pixel = renderFrame(work.document, ui.frame, { x: point[0], y: point[1], width: 1, height: 1 });
    const color = colorAt(pixel, [0, 0]);
    if (color.slice(7) !== '00') update({ color });
  };
  move(start);
  return { move };
}

/**
 * `reach` is how near, in pixels of the image, a press must be to take a handle.
 * A `joined` stroke starts with a line from the end of the last one.
 */
export function startTool(
  tool: Exclude<Tool, 'hand'>,
  start: Point,
  erasing: boolean,
  reach: number,
  joined = false,
): Gesture {
  const color = erasing || tool === 'eraser' ? 'transparent' : ui.color;
  if (tool === 'select') return select(start);
  if (tool === 'move') return carry(start);
  if (tool === 'picker') return pick(start);
  // A selection that was moved may reach over the edge.
  ui.selection &&= onCanvas(ui.selection);
  if (tool === 'pencil' || tool === 'eraser') return freehand(start, color, joined);
  if (tool === 'curve') return curve(start, erasing, reach);
  if (tool === 'fill' || tool === 'outline') return region(start, color, tool);
  return shape(start, color, tool);
}
