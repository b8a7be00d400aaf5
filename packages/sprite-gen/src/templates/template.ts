import { checkWhole } from '../image/image.ts';
import { brushFor } from './brushes.ts';
import { resolveSettings, type SpriteSettings } from './settings.ts';

/** A grid of brushes, and the settings that differ from the defaults. */
export interface Template {
  /** One string for each row, one brush symbol for each cell. */
  readonly grid: readonly string[];
  /** In the grid's shape: `.` for the Body colour, `1`–`9` for an accent, `a`–`i` for that accent by chance. */
  readonly accentMap?: readonly string[];
  /** Those that it sets. */
  readonly settings: Partial<SpriteSettings>;
}

export const MAX_GRID_SIDE = 1024;

/** Throws unless the row, and its row of the accent map, are well formed and `width` long. */
export function checkRow(row: string, accents: string | undefined, width: number): void {
  let column = 0;
  try {
    for (const symbol of row) {
      column++;
      brushFor(symbol);
    }
  } catch (error) {
    throw new Error(`In cell ${column}, ${(error as Error).message}`);
  }
  if (row.length !== width) {
    throw new Error(`This row has ${row.length} cells, but the first has ${width}. Fill it out with dots.`);
  }
  if (accents === undefined || (accents.length === width && /^[.1-9a-i]*$/.test(accents))) return;
  throw new Error(`The accent map needs ${width} cells here, each a dot, 1 to 9, or a to i.`);
}

/** Throws unless the grid is a rectangle of brushes within the limit of size. */
export function checkGrid({ grid, accentMap }: Template): void {
  if (!grid?.[0])
    throw new Error('The template has no grid. Draw one with . (Empty), # (Border) and o (Body).');
  if (grid.length > MAX_GRID_SIDE || grid[0].length > MAX_GRID_SIDE) {
    throw new Error(
      `A grid of ${grid[0].length}×${grid.length} is over the limit of ${MAX_GRID_SIDE} on a side.`,
    );
  }
  grid.forEach((row, y) => {
    try {
      checkRow(row, accentMap?.[y], grid[0].length);
    } catch (error) {
      throw new Error(`Row ${y + 1}: ${(error as Error).message}`);
    }
  });
}

/** A template for each of the shapes that stand side by side in a grid. */
export function splitShapes(template: Template, shapes = 1): Template[] {
  const { grid, accentMap } = template;
  const width = grid[0].length / shapes;
  if (!Number.isInteger(width))
    throw new Error(`A grid that is ${grid[0].length} cells wide can't be cut into ${shapes} equal shapes.`);
  return Array.from({ length: shapes }, (_, i) => {
    const cut = (rows: readonly string[]): string[] =>
      rows.map((row) => row.slice(i * width, (i + 1) * width));
    return { ...template, grid: cut(grid), ...(accentMap && { accentMap: cut(accentMap) }) };
  });
}

/** Adds rows and columns of Empty on each side of each shape, or removes them where a count is negative. */
export function resizeTemplate(
  template: Template,
  { left = 0, right = 0, top = 0, bottom = 0 }: Partial<Record<'left' | 'right' | 'top' | 'bottom', number>>,
): Template {
  const shapes = splitShapes(template, template.settings?.shapes);
  const width = shapes[0].grid[0].length + left + right;
  const height = template.grid.length + top + bottom;
  checkWhole("A grid's width", width * shapes.length, 1, MAX_GRID_SIDE);
  checkWhole("A grid's height", height, 1, MAX_GRID_SIDE);
  const resizeRow = (row = ''): string =>
    Array.from({ length: width }, (_, x) => row[x - left] ?? '.').join('');
  const resize = (part: 'grid' | 'accentMap'): string[] =>
    Array.from({ length: height }, (_, y) =>
      shapes.map((shape) => resizeRow(shape[part]?.[y - top])).join(''),
    );
  return { ...template, grid: resize('grid'), ...(template.accentMap && { accentMap: resize('accentMap') }) };
}

/**
 * A template from a mask of pixel-sprite-generator, with the arguments of its `Mask`: −1 is Border, 0 Empty,
 * 1 Body|Empty and 2 Border|Body. As there, the Body gets an outline and both mirrors are on by default.
 */
export function templateFromMask(
  data: ArrayLike<number>,
  width: number,
  height: number,
  mirrorRight = true,
  mirrorDown = true,
): Template {
  if (data.length !== width * height) {
    throw new Error(`A mask of ${width}×${height} needs ${width * height} values, not ${data.length}.`);
  }
  const symbols = Array.from(data, (value, i) => {
    checkWhole(`Value ${i} of the mask`, value, -1, 2);
    return '#.?%'[value + 1];
  });
  const grid = Array.from({ length: height }, (_, y) => symbols.slice(y * width, (y + 1) * width).join(''));
  const template = { grid, settings: { mirrorRight, mirrorDown, outline: true } };
  checkGrid(template);
  resolveSettings(template.settings);
  return template;
}
