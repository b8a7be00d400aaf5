// A shore or the edge of a wood is drawn cell by cell, each cell being a square with a straight cut.
import { type Drawing, drawing, remembered, UNITS } from './drawings.ts';
import { WHITE } from './palette.ts';

/** How many places along a side a cut can cross it at. */
const STEPS = 6;
const CORNERS = [
  [0, 0],
  [UNITS, 0],
  [UNITS, UNITS],
  [0, UNITS],
];

/** `crossings` has a digit for each side, clockwise from the top: its step from 1, or 0 if it isn't crossed. */
const cell = remembered((crossings: string, startsInside: boolean) =>
  drawing(1, 1, 0, (pen, area) => {
    const points = CORNERS.flatMap(([x, y], side) => {
      const [toX, toY] = CORNERS[(side + 1) % 4];
      const share = (Number(crossings[side]) - 0.5) / STEPS;
      return share < 0 ? [] : [[x + (toX - x) * share, y + (toY - y) * share]];
    });
    const cuts = points.flatMap(([x, y], i) => {
      const [toX, toY] = points[(i + 1) % points.length];
      const length = Math.hypot(toX - x, toY - y);
      const leaves = (i % 2 === 0) === startsInside;
      return leaves ? [{ x, y, outX: (toY - y) / length, outY: (x - toX) / length }] : [];
    });
    const distance = (x: number, y: number): number =>
      cuts.reduce((most, cut) => Math.max(most, (x - cut.x) * cut.outX + (y - cut.y) * cut.outY), -UNITS);
    pen.fill({ ...area, distance }, WHITE);
  }),
);

/** White where a field is above 0, from its values at a cell's corners, clockwise from the top left. */
export function contourCell(values: readonly number[]): Drawing {
  const crossings = values.map((from, side) => {
    const to = values[(side + 1) % 4];
    return from > 0 === to > 0 ? 0 : Math.min(Math.floor((from / (from - to)) * STEPS), STEPS - 1) + 1;
  });
  return cell(crossings.join(''), values[0] > 0);
}
