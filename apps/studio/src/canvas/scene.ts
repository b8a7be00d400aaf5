import { type Gfx, packColor, rotate } from '@tickwork/engine';
import {
  type Area,
  applySymmetry,
  brushes,
  isSelected,
  pixelArt,
  type Symmetry,
  thicken,
} from '@tickwork/sprite-gen';
import { accentColor, accentOf } from '../generate/accents.ts';
import { shapeCount } from '../generate/shapes.ts';
import { board, chosenTemplate, settingsOf } from '../generate/sheet.ts';
import { wholeCanvas, wrapped } from '../paint/area.ts';
import { isEditing } from '../paint/edit.ts';
import { pictureOf } from '../paint/picture.ts';
import { BRUSH_TOOLS } from '../paint/tools.ts';
import { ui, work } from '../work/studio.ts';
import { ACCENT, drawSelection } from './selection-marks.ts';

/** The panels' font. Unlike the engine's own, it needs no fetching, so the first picture is whole. */
const FONT = 'system-ui';
const BACKDROP = '#1b1a24';
const MAX_LABELLED_CELLS = 5000;
const CHECKS_A_SIDE = 32;
const CHECKS = pixelArt(
  Array.from({ length: CHECKS_A_SIDE }, (_, row) => (row % 2 ? 'ba' : 'ab').repeat(CHECKS_A_SIDE / 2)).join(
    '\n',
  ),
  { a: '#8d8c99', b: '#9d9ca8' },
);

export const inkOn = (color: string): string =>
  ((packColor(color) >> 8) & 255) > 130 ? '#000000' : '#ffffff';

/** What is shown, in the units of the current tab. */
export function extent(): Area {
  const { width, height } = work.document;
  if (ui.tab === 'paint')
    return ui.tiled ? { x: -width / 2, y: -height / 2, width: width * 2, height: height * 2 } : wholeCanvas();
  const { grid, sheetArea } = board();
  return {
    x: 0,
    y: 0,
    width: Math.max(grid.width, sheetArea.x + sheetArea.width),
    height: Math.max(grid.height, sheetArea.y + sheetArea.height),
  };
}

function drawGrid(gfx: Gfx, width: number, height: number, zoom: number, color: string): void {
  if (zoom < 5) return;
  for (let x = 1; x < width; x++) gfx.rect([x, 0, 1 / zoom, height], { color });
  for (let y = 1; y < height; y++) gfx.rect([0, y, width, 1 / zoom], { color });
}

function drawFrame(gfx: Gfx, { x, y, width, height }: Area, zoom: number): void {
  gfx.rect([x, y, width, height], { color: 'black', thickness: 4 / zoom });
  gfx.rect([x, y, width, height], { color: ACCENT, thickness: 2 / zoom });
}

/** Each cell's symbol, and its accent: as a corner, or while accents are painted, over the whole cell. */
function drawCells(gfx: Gfx, zoom: number): void {
  const { grid, accentMap } = work.template;
  const label = { font: FONT, size: 0.55, opacity: 0.7, align: 'center', verticalAlign: 'middle' } as const;
  for (const [y, row] of grid.entries()) {
    for (const [x, symbol] of [...row].entries()) {
      const mark = accentMap?.[y][x] ?? '.';
      const covered = mark !== '.' && ui.accent !== undefined;
      const accent = accentColor(accentOf(mark));
      if (mark !== '.') {
        const [left, top, side] = covered ? [x + 0.12, y + 0.12, 0.76] : [x + 0.68, y + 0.08, 0.26];
        gfx.rect([left, top, side, side], { color: accent });
        // An accent may have the colour of the brush under it.
        gfx.rect([left, top, side, side], { color: BACKDROP, thickness: 1 / zoom });
      }
      const text = covered ? mark : symbol;
      if (text === '.' || zoom <= 14) continue;
      const ground = covered ? accent : (brushes.find((brush) => brush.symbol === symbol)?.swatch ?? 'white');
      gfx.text(text, [x + 0.5, y + 0.5], { ...label, color: inkOn(ground) });
    }
  }
}

function drawBoard(gfx: Gfx, zoom: number): void {
  const { grid, sheet, sheetArea: area, problem } = board();
  const caption = { font: FONT, size: 14 / zoom, color: '#b9b4cc', verticalAlign: 'bottom' } as const;
  const shapes = shapeCount();
  gfx.text(
    shapes > 1 ? `Template: each sprite takes one of ${shapes} shapes` : 'Template',
    [0, -4 / zoom],
    caption,
  );
  gfx.sprite(grid, [0, 0]);
  drawGrid(gfx, grid.width, grid.height, zoom, '#00000030');
  if (grid.width * grid.height < MAX_LABELLED_CELLS) drawCells(gfx, zoom);
  for (let shape = 1; shape < shapes; shape++)
    gfx.rect([(shape * grid.width) / shapes - 1 / zoom, 0, 3 / zoom, grid.height], { color: BACKDROP });
  gfx.text(problem || 'Sheet: click a sprite', [area.x, area.y - 4 / zoom], {
    ...caption,
    maxWidth: area.width,
  });
  gfx.rect([area.x, area.y, area.width, area.height], { color: '#4a4d66' });
  if (sheet) gfx.sprite(sheet, [area.x, area.y, area.width, area.height]);
  if (!ui.chosen || !chosenTemplate()) return;
  const [width, height] = [area.width / settingsOf().columns, area.height / settingsOf().rows];
  drawFrame(
    gfx,
    { x: area.x + ui.chosen[0] * width, y: area.y + ui.chosen[1] * height, width, height },
    zoom,
  );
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

/** Square checks that lie on the pixel grid. Those that reach past the canvas are painted out. */
function drawChecks(gfx: Gfx, width: number, height: number): void {
  const check = Math.max(2 ** Math.ceil(Math.log2(Math.max(width, height) / CHECKS_A_SIDE)), 2);
  const side = check * CHECKS_A_SIDE;
  gfx.sprite(CHECKS, [0, 0, side, side]);
  gfx.rect([width, -side, side, side * 3], { color: BACKDROP });
  gfx.rect([-side, height, side * 3, side], { color: BACKDROP });
}

function drawOnionSkin(gfx: Gfx): void {
  for (const frame of ui.onionSkin && !ui.playing ? [ui.frame - 1, ui.frame + 1] : []) {
    if (work.document.frames[frame])
      gfx.sprite(pictureOf(frame), [0, 0], {
        opacity: 0.35,
        color: frame < ui.frame ? '#ff9090' : '#90b0ff',
      });
  }
}

/** The pixels that a press would paint. */
function drawBrush(gfx: Gfx): void {
  if (!ui.hover || isEditing() || !BRUSH_TOOLS.includes(ui.tool)) return;
  const style = ui.tool === 'eraser' ? { color: '#ffffff80' } : { color: ui.color };
  const mirrored = applySymmetry([ui.hover], ui.symmetry);
  for (const point of [...thicken([ui.hover], ui.size), ...mirrored].map(wrapped))
    if (isSelected(ui.selection ?? wholeCanvas(), point)) gfx.rect([point[0], point[1], 1, 1], style);
}

/** The eight copies around the canvas. */
function drawTiles(gfx: Gfx, zoom: number): void {
  const { width, height } = work.document;
  for (const x of [-width, 0, width]) {
    for (const y of [-height, 0, height]) {
      if (x === 0 && y === 0) continue;
      gfx.rect([x, y, width, height], { color: '#767585' });
      gfx.sprite(pictureOf(ui.frame), [x, y]);
    }
  }
  // Marks at the corners show the canvas, and leave the seams in plain view.
  for (const x of [0, width]) for (const y of [0, height]) gfx.circle([x, y], 2.5 / zoom, { color: ACCENT });
}

/** The document's own grid, of larger squares. */
function drawSquares(gfx: Gfx, zoom: number): void {
  const { width, height, grid } = work.document;
  if (!grid || Math.min(grid.width, grid.height) < 2 || grid.width * zoom < 5) return;
  const style = { color: '#2b56b0' };
  const first = (origin: number, side: number): number => ((origin % side) + side) % side || side;
  for (let x = first(grid.x, grid.width); x < width; x += grid.width)
    gfx.rect([x, 0, 1 / zoom, height], style);
  for (let y = first(grid.y, grid.height); y < height; y += grid.height)
    gfx.rect([0, y, width, 1 / zoom], style);
}

function drawDocument(gfx: Gfx, zoom: number): void {
  const { width, height } = work.document;
  drawChecks(gfx, width, height);
  if (!ui.onionInFront) drawOnionSkin(gfx);
  gfx.sprite(pictureOf(ui.frame), [0, 0]);
  if (ui.onionInFront) drawOnionSkin(gfx);
  if (ui.tiled) drawTiles(gfx, zoom);
  drawBrush(gfx);
  if (ui.grid) {
    drawGrid(gfx, width, height, zoom, '#00000040');
    drawSquares(gfx, zoom);
  }
  const line = { color: '#4fd0e6', thickness: 1.5 / zoom };
  for (const symmetry of ui.symmetry) {
    const [x, y] = symmetry.pivot;
    const reach = Math.max(width, height) * 0.56;
    for (const [[cos], [sin]] of guides(symmetry).map(rotate))
      gfx.line([x, y], [x + cos * reach, y + sin * reach], line);
  }
  drawSelection(gfx, zoom);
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
  gfx.clear(BACKDROP);
  if (ui.tab === 'paint') drawDocument(gfx, zoom);
  else drawBoard(gfx, zoom);
}
