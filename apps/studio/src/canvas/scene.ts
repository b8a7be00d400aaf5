import { type Gfx, packColor, rotate } from '@tickwork/engine';
import { brushes, pixelArt, type Rect, type Symmetry } from '@tickwork/sprite-gen';
import { board, chosenTemplate, settingsOf } from '../generate/sheet.ts';
import { pictureOf } from '../paint/picture.ts';
import { ui, work } from '../work/studio.ts';

const ACCENT = '#ffd35c';
/** The panels' font. Unlike the engine's own, it needs no fetching, so the first picture is whole. */
const FONT = 'system-ui';
const CHECKS = pixelArt(
  Array.from({ length: 16 }, (_, row) => (row % 2 ? 'ba' : 'ab').repeat(8)).join('\n'),
  { a: '#8d8c99', b: '#a3a2ae' },
);

export const inkOn = (color: string): string =>
  ((packColor(color) >> 8) & 255) > 130 ? '#000000' : '#ffffff';

/** What is shown, in the units of the current tab. */
export function extent(): Rect {
  if (ui.tab === 'paint') return { x: 0, y: 0, width: work.document.width, height: work.document.height };
  const { grid, sheetArea } = board();
  return {
    x: 0,
    y: 0,
    width: sheetArea.x + sheetArea.width,
    height: Math.max(grid.height, sheetArea.height),
  };
}

function drawGrid(gfx: Gfx, width: number, height: number, zoom: number, color: string): void {
  if (zoom < 5) return;
  for (let x = 1; x < width; x++) gfx.rect([x, 0, 1 / zoom, height], { color });
  for (let y = 1; y < height; y++) gfx.rect([0, y, width, 1 / zoom], { color });
}

function drawFrame(gfx: Gfx, { x, y, width, height }: Rect, zoom: number): void {
  gfx.rect([x, y, width, height], { color: 'black', thickness: 4 / zoom });
  gfx.rect([x, y, width, height], { color: ACCENT, thickness: 2 / zoom });
}

function drawBoard(gfx: Gfx, zoom: number): void {
  const { grid, sheet, sheetArea: area, problem } = board();
  const caption = { font: FONT, size: 14 / zoom, color: '#b9b4cc', verticalAlign: 'bottom' } as const;
  gfx.text('Template', [0, -4 / zoom], caption);
  gfx.sprite(grid, [0, 0]);
  drawGrid(gfx, grid.width, grid.height, zoom, '#00000030');
  for (const [y, row] of zoom > 14 && grid.width * grid.height < 5000 ? work.template.grid.entries() : []) {
    for (const [x, symbol] of [...row].entries()) {
      const color = inkOn(brushes.find((brush) => brush.symbol === symbol)?.swatch ?? 'white');
      if (symbol !== '.')
        gfx.text(symbol, [x + 0.5, y + 0.5], {
          font: FONT,
          size: 0.55,
          color,
          opacity: 0.7,
          align: 'center',
          verticalAlign: 'middle',
        });
    }
  }
  gfx.text(problem || 'Sheet: click a sprite', [area.x, -4 / zoom], { ...caption, maxWidth: area.width });
  gfx.rect([area.x, area.y, area.width, area.height], { color: '#4a4d66' });
  if (sheet) gfx.sprite(sheet, [area.x, area.y, area.width, area.height]);
  if (!ui.chosen || !chosenTemplate()) return;
  const [width, height] = [area.width / settingsOf().columns, area.height / settingsOf().rows];
  drawFrame(gfx, { x: area.x + ui.chosen[0] * width, y: ui.chosen[1] * height, width, height }, zoom);
}

/** The directions, in degrees, in which a symmetry's guides leave its pivot. */
function guides(symmetry: Symmetry): number[] {
  if (symmetry.kind === 'rotational')
    return Array.from({ length: symmetry.count }, (_, i) => (i * 360) / symmetry.count - 90);
  return {
    horizontal: [90, 270],
    vertical: [0, 180],
    quad: [0, 90, 180, 270],
    diagonal: [45, 225],
    antidiagonal: [135, 315],
  }[symmetry.kind];
}

function drawDocument(gfx: Gfx, zoom: number): void {
  const { width, height, frames } = work.document;
  gfx.sprite(CHECKS, [0, 0, width, height]);
  for (const frame of ui.onionSkin && !ui.playing ? [ui.frame - 1, ui.frame + 1] : []) {
    if (frames[frame])
      gfx.sprite(pictureOf(frame), [0, 0], {
        opacity: 0.35,
        color: frame < ui.frame ? '#ff9090' : '#90b0ff',
      });
  }
  gfx.sprite(pictureOf(ui.frame), [0, 0]);
  if (ui.grid) drawGrid(gfx, width, height, zoom, '#00000040');
  const line = { color: '#4fd0e6', thickness: 1.5 / zoom };
  for (const symmetry of ui.symmetry) {
    const [x, y] = symmetry.pivot;
    const reach = Math.max(width, height) * 0.56;
    for (const [[cos], [sin]] of guides(symmetry).map(rotate))
      gfx.line([x, y], [x + cos * reach, y + sin * reach], line);
  }
  if (ui.selection) drawFrame(gfx, ui.selection, zoom);
  const handles = ui.handles.map(([x, y]) => [x + 0.5, y + 0.5]);
  for (const i of handles.length > 0 ? [0, 2] : []) gfx.line(handles[i], handles[i + 1], line);
  for (const handle of handles)
    for (const [radius, color] of [
      [7, 'black'],
      [5, ACCENT],
    ] as const)
      gfx.circle(handle, radius / zoom, { color });
}

export function drawScene(gfx: Gfx, zoom: number): void {
  gfx.clear('#1b1a24');
  if (ui.tab === 'paint') drawDocument(gfx, zoom);
  else drawBoard(gfx, zoom);
}
