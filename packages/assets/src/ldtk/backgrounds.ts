import type { Rect } from '@tickwork/render';
import { createImage } from '@tickwork/sprite-gen';
import type { Raw } from '../files/json.ts';
import type { MapLayer, MapObject, PlacedTile } from '../format/map.ts';
import { cutOut } from '../images/pixels.ts';
import { checkCells, EMPTY_LAYER, EMPTY_OBJECT } from '../maps/layer.ts';
import type { TileBank } from './tile-bank.ts';

const stretched = (gid: number, [x, y, width, height]: Rect): MapObject => ({
  ...EMPTY_OBJECT,
  gid,
  x: x + width / 2,
  y: y + height / 2,
  width,
  height,
});

/** Where the copies of an image lie along one side of a level, each as its start, its first pixel and its length. */
function copiesAlong(length: number, side: number, pivot: number): number[][] {
  const shift = Math.round((length - side) * pivot) % side;
  const copies = [];
  for (let start = shift > 0 ? shift - side : shift; start < length; start += side) {
    const from = Math.max(start, 0);
    copies.push([from, from - start, Math.min(start + side, length) - from]);
  }
  return copies;
}

function imageLayer(level: Raw, [x, y, width, height]: Rect, bank: TileBank): Partial<MapLayer> {
  const { bgRelPath: path, __bgPos: position, bgPivotX = 0.5, bgPivotY = 0.5 } = level;
  if (!path || !position) return {};
  const image = bank.file(path);
  const part = (area: Rect): number => bank.use(`background ${path} ${area}`, () => cutOut(image, area));
  if (level.bgPos === 'Repeat') {
    checkCells([['Background image', Math.ceil(width / image.width), Math.ceil(height / image.height)]]);
    const columns = copiesAlong(width, image.width, bgPivotX);
    const placed = copiesAlong(height, image.height, bgPivotY).flatMap(([top, row, high]) =>
      columns.map(([left, column, wide]): PlacedTile => [part([column, row, wide, high]), left, top, 1]),
    );
    return { placed };
  }
  const { cropRect: crop, scale, topLeftPx } = position;
  const [left, top] = [crop[0], crop[1]].map(Math.round);
  const size = [Math.min(crop[2], image.width - left), Math.min(crop[3], image.height - top)];
  const gid = part([left, top, ...size.map((side) => Math.round(side) || 1)]);
  return {
    objects: [stretched(gid, [x + topLeftPx[0], y + topLeftPx[1], crop[2] * scale[0], crop[3] * scale[1]])],
  };
}

/** Every level has both, so that a layer is at the same depth in all. */
export function backgroundsOf(level: Raw, bounds: Rect, bank: TileBank): MapLayer[] {
  const color = level.__bgColor;
  const fill = color
    ? [
        stretched(
          bank.use(`colour ${color}`, () => createImage(1, 1, color)),
          bounds,
        ),
      ]
    : [];
  const layer = { ...EMPTY_LAYER, x: bounds[0], y: bounds[1] };
  return [
    { ...layer, name: 'Background color', objects: fill },
    { ...layer, name: 'Background image', ...imageLayer(level, bounds, bank) },
  ];
}
