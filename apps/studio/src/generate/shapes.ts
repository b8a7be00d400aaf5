import { replace } from '../work/history.ts';
import { work } from '../work/studio.ts';

export const shapeCount = (): number => work.template.settings.shapes ?? 1;

/** Drops shapes from the right of the grid, or adds copies of the last one. A grid that doesn't divide is only relabelled. */
export function setShapeCount(shapes: number): void {
  const { grid, accentMap, settings } = work.template;
  const width = grid[0].length / shapeCount();
  if (width * shapes > 1024) throw new Error('A grid can be 1,024 cells wide.');
  const resize = (rows: readonly string[]): string[] =>
    rows.map((row) =>
      Number.isInteger(width) ? row.padEnd(width * shapes, row.slice(-width)).slice(0, width * shapes) : row,
    );
  replace({
    template: {
      grid: resize(grid),
      ...(accentMap && { accentMap: resize(accentMap) }),
      settings: { ...settings, shapes },
    },
  });
}
