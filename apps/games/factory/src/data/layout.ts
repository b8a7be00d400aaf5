import { type Placement, readBlueprint, type Tile } from '@tickwork/sim';
import { catalogue } from './structures.ts';

/** The scenario text of a straight line of belts. */
export const belts = (x: number, y: number, length: number, rotation = 0, type = 'belt'): string =>
  Array.from(
    { length },
    (_, i) => `+ ${x + i * [1, 0, -1, 0][rotation]}/${y + i * [0, 1, 0, -1][rotation]} ${rotation} ${type}`,
  ).join('\n');

export const layoutOf = (text: string): readonly Placement[] => readBlueprint(text, catalogue).blueprint;

export const shifted = (parts: readonly Placement[], { x, y }: Tile): Placement[] =>
  parts.map((part) => ({ ...part, x: part.x + x, y: part.y + y }));
