import { catalogue, kindOf } from '../data/structures.ts';
import { bodyDrawing } from './bodies.ts';
import { type Drawing, drawing, remembered, UNITS } from './drawings.ts';
import { box } from './forms.ts';
import { itemDrawing } from './items.ts';
import {
  assemblerDrawing,
  drillDrawing,
  fireDrawings,
  furnaceDrawing,
  minerDrawing,
  rigDrawing,
  rigWheelDrawing,
  turntableDrawing,
} from './machines.ts';
import { foldingDrawing } from './module-art.ts';
import { armPortrait, beltDrawings, beltPortrait } from './transport.ts';

/** A drawing, how far below the middle it lies, and how large, in tiles. */
type Layer = readonly [drawing: Drawing, down?: number, size?: number];

function layersOf(type: string): Layer[] {
  const kind = kindOf(type);
  if (kind === 'arm') return [[armPortrait(type)]];
  if (kind === 'belt') return [[beltPortrait(type), 0, 1.1]];
  if (type === 'miner')
    return [[minerDrawing(0)], [drillDrawing, -0.08], [itemDrawing('iron_ore'), -0.08, 0.66]];
  if (type === 'drill')
    return [[rigDrawing(0)], [rigWheelDrawing, -0.19], [itemDrawing('iron_ore'), -0.19, 1.35]];
  if (kind === 'furnace')
    return [[furnaceDrawing], [fireDrawings[0], 0.672], [itemDrawing('iron_plate'), -0.25, 0.8]];
  if (kind === 'assembler')
    return [[assemblerDrawing('pipe')], [turntableDrawing, -0.19], [itemDrawing('gear'), -0.19, 1.3]];
  const body: Layer = [bodyDrawing({ type, x: 0, y: 0 }) as Drawing];
  return kind === 'underground' ? [[beltDrawings(type, false)[0]], body] : [body];
}

/** An item, a structure or `folding`, a tile large whatever its own size. */
export const portraitOf = remembered((name: string): Drawing => {
  if (name === 'folding') return foldingDrawing;
  if (!catalogue.structures[name]) return itemDrawing(name);
  const layers = layersOf(name);
  const side = 1.1 * Math.max(layers[0][0].width, layers[0][0].height);
  return drawing(1, 1, 0, (pen) => {
    for (const [layer, down = 0, size = 1] of layers) {
      const [width, height] = [layer.width, layer.height].map((length) => (length * size * UNITS) / side);
      pen.stamp(layer, box((UNITS - width) / 2, (UNITS - height) / 2 + (down * UNITS) / side, width, height));
    }
  });
});
