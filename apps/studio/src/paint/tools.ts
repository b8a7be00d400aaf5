import {
  colorAt,
  ellipsePoints,
  linePoints,
  type Point,
  rectanglePoints,
  strokePoints,
} from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import { type SelectMode, type Tool, ui, update, work } from '../work/studio.ts';
import { clipSelection, contains, wholeCanvas, wrapped } from './area.ts';
import { curve } from './curve.ts';
import { beginEdit, type Edit, open, settle } from './edit.ts';
import { gradientFrom, paintRegion } from './fills.ts';
import { CLEAR, isClear } from './ink.ts';
import { carry, startSelecting } from './select-tools.ts';

/** The tools that draw with the brush's size. */
export const BRUSH_TOOLS: readonly Tool[] = ['pencil', 'eraser', 'line', 'rectangle', 'ellipse', 'curve'];

/** What a press on the canvas goes on to do. Points are pixels. */
export interface Gesture {
  /** Whether it takes points between pixels too. */
  readonly isExact?: boolean;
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

function gradient(start: Point, secondary: boolean): Gesture {
  const draw = gradientFrom(start, secondary ? [ui.secondColor, ui.color] : [ui.color, ui.secondColor]);
  return stroke(start, (edit, point, constrained) =>
    draw(edit, constrained ? constrain(start, point, SHAPES.line.ratios) : point),
  );
}

function pick(start: Point, secondary: boolean): Gesture {
  const move = (point: Point): void => {
    const [x, y] = wrapped(point);
    if (!contains(wholeCanvas(), [x, y])) return;
    const color = colorAt(renderFrame(work.document, ui.frame, { x, y, width: 1, height: 1 }), [0, 0]);
    if (secondary) update({ secondColor: isClear(color) ? CLEAR : color });
    else if (!isClear(color)) update({ color });
  };
  move(start);
  return { move };
}

/** The keys that are held at a press. */
export interface Modifiers {
  shiftKey?: boolean;
  altKey?: boolean;
}

function selectMode(secondary: boolean, { shiftKey, altKey }: Modifiers): SelectMode {
  if (secondary || altKey) return 'subtract';
  return shiftKey ? 'add' : ui.selectMode;
}

/**
 * A `secondary` press is of the right button. `reach` is how near, in pixels of the image, it must be to take a
 * curve's handle. With Shift, a stroke starts with a line from the end of the last one.
 */
export function startTool(
  tool: Exclude<Tool, 'hand'>,
  start: Point,
  secondary: boolean,
  reach: number,
  modifiers: Modifiers = {},
): Gesture {
  if (tool === 'select' || tool === 'lasso' || tool === 'wand')
    return startSelecting(tool, start, selectMode(secondary, modifiers));
  if (tool === 'picker' || modifiers.altKey) return pick(start, secondary);
  if (tool === 'move') return carry(start);
  const color = secondary ? ui.secondColor : ui.color;
  // A selection that was moved may reach over the edge.
  ui.selection &&= clipSelection(ui.selection);
  if (tool === 'pencil' || tool === 'eraser')
    return freehand(start, tool === 'eraser' ? CLEAR : color, modifiers.shiftKey ?? false);
  if (tool === 'curve') return curve(start, secondary, reach);
  if (tool === 'gradient') return gradient(start, secondary);
  if (tool !== 'fill' && tool !== 'outline') return shape(start, color, tool);
  paintRegion(start, color, tool);
  return {};
}
