import { type Brush, brushes, linePoints, type Point, type Template } from '@tickwork/sprite-gen';
import { contains } from '../paint/area.ts';
import type { Gesture } from '../paint/tools.ts';
import { replace } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { markOf } from './accents.ts';
import { board, settingsOf } from './sheet.ts';

const KEYS = '1234567qwertyasdfgh';
const PLAIN_NAMES = new Map([
  ['.', 'Empty'],
  ['#', 'Border'],
  ['o', 'Body'],
  ['?', 'Maybe body'],
  ['%', 'Body or border'],
]);

export const PLAIN_BRUSH_COUNT = PLAIN_NAMES.size;

/** Every brush with its key, the plain ones first. */
export const BRUSHES: (Brush & { key: string })[] = brushes
  .toSorted((a, b) => Number(PLAIN_NAMES.has(b.symbol)) - Number(PLAIN_NAMES.has(a.symbol)))
  .map((brush, i) => ({ ...brush, name: PLAIN_NAMES.get(brush.symbol) ?? brush.name, key: KEYS[i] }));

export const chooseBrush = (brush: string): void => update({ brush, accent: undefined });

function withCells(rows: readonly string[], points: Point[], symbol: string): string[] {
  const cells = rows.map((row) => [...row]);
  for (const [x, y] of points) if (cells[y]?.[x]) cells[y][x] = symbol;
  return cells.map((row) => row.join(''));
}

/** The template with the brush or the accent at these cells, unless they have it already. */
function painted(points: Point[], erasing: boolean): Template | undefined {
  const { template } = work;
  const part = ui.accent === undefined ? 'grid' : 'accentMap';
  const symbol = ui.accent === undefined ? ui.brush : markOf(ui.accent, ui.accentByChance);
  const before = template[part] ?? template.grid.map((row) => '.'.repeat(row.length));
  const after = withCells(before, points, erasing ? '.' : symbol);
  return after.join() === before.join() ? undefined : { ...template, [part]: after };
}

/** A press chooses a sprite of the sheet, or paints the template. */
export function pressBoard([x, y]: Point, erasing: boolean): Gesture {
  const { sheetArea: area } = board();
  const { columns, rows } = settingsOf();
  if (area.y > 0 ? y >= area.y : x >= area.x) {
    const chosen: Point = [
      Math.floor(((x - area.x) / area.width) * columns),
      Math.floor(((y - area.y) / area.height) * rows),
    ];
    update({ chosen: contains({ x: 0, y: 0, width: columns, height: rows }, chosen) ? chosen : undefined });
    return {};
  }
  let last: Point = [Math.floor(x), Math.floor(y)];
  const gesture = {
    move(point: Point): void {
      const template = painted(linePoints(last, point), erasing);
      last = point;
      if (template) replace({ template }, gesture);
    },
  };
  gesture.move(last);
  return gesture;
}
