// The tools that work on a region: fill, gradient and outline.
import {
  applySymmetry,
  type Bitmap,
  colorAt,
  createImage,
  fillGradient,
  floodFill,
  isDithered,
  isSelected,
  outline,
  type Point,
  type Selection,
  selectColor,
} from '@tickwork/sprite-gen';
import { ui } from '../work/studio.ts';
import { wholeCanvas, wrapped } from './area.ts';
import { beginEdit, type Edit, settle } from './edit.ts';
import { isClear } from './ink.ts';
import { wandOptions } from './select-tools.ts';
import { copyWhere } from './stencil.ts';

function fill(image: Bitmap, area: Selection, seeds: Point[], color: string): void {
  const options = { ...wandOptions(), tiling: ui.tiled && !ui.selection };
  if (options.contiguous && !options.tiling && ui.coverage === 1) {
    for (const seed of seeds) floodFill(image, seed, color, options);
    return;
  }
  const paint = createImage(image.width, image.height, color);
  for (const region of seeds.flatMap((seed) => selectColor(image, seed, options) ?? []))
    copyWhere(
      image,
      paint,
      (x, y) => isSelected(region, [x, y]) && isDithered([x + area.x, y + area.y], ui.coverage),
    );
}

export function paintRegion(start: Point, color: string, tool: 'fill' | 'outline'): void {
  const area = ui.selection ?? wholeCanvas();
  const seeds = applySymmetry([wrapped(start)], ui.symmetry)
    .filter((point) => isSelected(area, point))
    .map(([x, y]): Point => [x - area.x, y - area.y]);
  beginEdit().rework(area, (image) => {
    if (tool === 'fill') fill(image, area, seeds, color);
    else if (seeds.length > 0) {
      // A click on a shape outlines it, and one on nothing outlines everything.
      const onShape = !isClear(colorAt(image, seeds[0]));
      outline(image, color, {
        connectivity: ui.eightWay ? 8 : 4,
        side: ui.inner ? 'inner' : 'outer',
        ...(onShape && { at: seeds[0] }),
      });
    }
  });
  settle();
}

/** Draws a gradient from `start` to a point, over the selection or else the region where it starts. */
export function gradientFrom(start: Point, colors: [string, string]): (edit: Edit, end: Point) => void {
  let area: Selection | undefined;
  return (edit, end) => {
    area ??=
      ui.selection ??
      selectColor(edit.original(wholeCanvas()), wrapped(start), wandOptions()) ??
      wholeCanvas();
    const { x, y } = area;
    const from: Point = [start[0] - x, start[1] - y];
    const to: Point = [end[0] - x, end[1] - y];
    edit.rework(area, (image) => {
      if (`${from}` !== `${to}`)
        fillGradient(image, { from, to, colors, radial: ui.radial, smooth: ui.smooth });
    });
  };
}
