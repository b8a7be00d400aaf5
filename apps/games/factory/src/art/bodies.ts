import type { Placement } from '@tickwork/sim';
import { kindOf } from '../data/structures.ts';
import type { Drawing } from './drawings.ts';
import {
  assemblerDrawing,
  chestDrawing,
  furnaceDrawing,
  holeDrawing,
  labDrawing,
  minerDrawing,
  rigDrawing,
} from './machines.ts';
import { moduleDrawing } from './module-art.ts';
import { armBaseDrawing, mergerDrawing, portDrawing, splitterDrawing, tunnelDrawing } from './transport.ts';

/** The part of a structure that never moves. Belts have none, and the Hub is drawn as a whole. */
export function bodyDrawing({
  type,
  rotation = 0,
  exit = false,
  recipe = '',
}: Placement): Drawing | undefined {
  const kind = kindOf(type);
  switch (kind) {
    case 'belt':
      return undefined;
    case 'underground':
      return tunnelDrawing(type, rotation, exit);
    case 'arm':
      return armBaseDrawing(type, rotation);
    case 'splitter':
      return splitterDrawing(rotation);
    case 'merger':
      return mergerDrawing(rotation);
    case 'source':
    case 'sink':
      return portDrawing(kind === 'source', rotation, true);
    case 'miner':
      return type === 'drill' ? rigDrawing(rotation) : minerDrawing(rotation);
    case 'furnace':
      return furnaceDrawing;
    case 'assembler':
      return assemblerDrawing(recipe);
    case 'lab':
      return labDrawing;
    case 'chest':
      return type === 'hub' ? undefined : chestDrawing;
    case 'hole':
      return holeDrawing;
    default:
      return moduleDrawing;
  }
}
