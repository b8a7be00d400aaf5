import type { MapLayer, MapObject } from '../format/map.ts';

const MAX_LAYER_CELLS = 2 ** 24;
const MAX_CELLS = 2 ** 26;

export const EMPTY_LAYER: MapLayer = {
  name: '',
  x: 0,
  y: 0,
  visible: true,
  opacity: 1,
  tint: [1, 1, 1, 1],
  parallax: [1, 1],
  properties: {},
  columns: 0,
  gids: [],
  objects: [],
};

export const EMPTY_OBJECT: MapObject = {
  id: 0,
  name: '',
  class: '',
  x: 0,
  y: 0,
  width: 0,
  height: 0,
  rotation: 0,
  visible: true,
  gid: 0,
  shape: 'rect',
  points: [],
  properties: {},
};

/** Throws unless these layers are within the limits, each and together. */
export function checkCells(
  layers: readonly (readonly [name: string, columns: number, rows: number])[],
): void {
  let cells = 0;
  for (const [name, columns, rows] of layers) {
    if (![columns, rows].every((side) => Number.isInteger(side) && side >= 0))
      throw new Error(`the layer "${name}" needs whole numbers for its width and height`);
    if (columns * rows > MAX_LAYER_CELLS)
      throw new Error(
        `the layer "${name}" is ${columns}×${rows} tiles, and the limit is the area of 4,096×4,096`,
      );
    cells += columns * rows;
  }
  if (cells > MAX_CELLS)
    throw new Error('its layers together are over the limit, which is the area of 8,192×8,192 tiles');
}
