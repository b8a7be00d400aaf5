import {
  type Area,
  type Bitmap,
  brushes,
  defaultSettings,
  generateSprite,
  pixelArt,
  type RgbaImage,
  type SpriteSettings,
  seedAt,
  type Template,
} from '@tickwork/sprite-gen';
import { replace } from '../work/history.ts';
import { ui, work } from '../work/studio.ts';

const MAX_SHEET_PIXELS = 2048 * 2048;
const SWATCHES = Object.fromEntries(brushes.map(({ symbol, swatch }) => [symbol, swatch]));

export const settingsOf = (template: Template = work.template): SpriteSettings => ({
  ...defaultSettings,
  ...template.settings,
});

export function spriteOf(template: Template, frames?: number): Bitmap {
  const { columns, rows, scale, mirrorRight, mirrorDown, shapes = 1 } = settingsOf(template);
  const pixels =
    template.grid.length *
    (template.grid[0].length / shapes) *
    columns *
    rows *
    scale ** 2 *
    (mirrorRight ? 2 : 1) *
    (mirrorDown ? 2 : 1);
  if (pixels > MAX_SHEET_PIXELS)
    throw new Error('This sheet is over the limit of 2,048×2,048 pixels. Lower its scale, columns or rows.');
  return generateSprite(template, {
    ...(frames && { frames }),
    ...(work.colorSource && { colorSource: work.colorSource }),
  });
}

/** The template and its sheet. A unit is a cell of the template. */
export interface Board {
  readonly grid: Bitmap;
  readonly sheet: Bitmap | undefined;
  readonly sheetArea: Area;
  readonly problem: string;
}

let made: { template: Template; colorSource?: RgbaImage; board: Board } | undefined;

export function board(): Board {
  const { template, colorSource } = work;
  if (made?.template === template && made.colorSource === colorSource) return made.board;
  const grid = pixelArt(template.grid.join('\n'), SWATCHES);
  let sheet: Bitmap | undefined;
  let problem = '';
  try {
    sheet = spriteOf(template, 1);
  } catch (error) {
    problem = (error as Error).message;
  }
  const side = Math.max(grid.width, grid.height);
  const [width, height] = sheet ? [sheet.width, sheet.height] : [1, 1];
  // A row of shapes is too wide to have the sheet beside it.
  const isBelow = (template.settings.shapes ?? 1) > 1 && grid.width > grid.height * 1.5;
  const unit = Math.min((side * (isBelow ? 1 : 1.4)) / width, (side * (isBelow ? 0.6 : 1)) / height);
  const corner = isBelow ? { x: 0, y: grid.height + side / 14 } : { x: grid.width + side / 14, y: 0 };
  made = {
    template,
    colorSource,
    board: {
      grid,
      sheet,
      problem,
      sheetArea: { ...corner, width: width * unit, height: height * unit },
    },
  };
  return made.board;
}

/** The template of one sprite of the sheet. */
export function chosenTemplate(): Template | undefined {
  const { seed, columns, rows } = settingsOf();
  if (!ui.chosen || ui.chosen[0] >= columns || ui.chosen[1] >= rows) return undefined;
  return {
    ...work.template,
    settings: { ...work.template.settings, columns: 1, rows: 1, seed: seedAt(seed, ...ui.chosen) },
  };
}

export const setSettings = (settings: Partial<SpriteSettings>, gesture?: unknown): void =>
  replace({ template: { ...work.template, settings: { ...work.template.settings, ...settings } } }, gesture);
