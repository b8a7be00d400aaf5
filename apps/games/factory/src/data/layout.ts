import { type Placement, type Rotation, readBlueprint, type Tile } from '@tickwork/sim';
import { catalogue } from './structures.ts';

export const layoutOf = (text: string): readonly Placement[] => readBlueprint(text, catalogue).blueprint;

export const shifted = (parts: readonly Placement[], { x, y }: Tile): Placement[] =>
  parts.map((part) => ({ ...part, x: part.x + x, y: part.y + y }));

type Corner = readonly [x: number, y: number];

/** Belts from the first corner through the others in straight lines, up to but not on the last, which they feed. */
export function belts(type: string, ...corners: Corner[]): Placement[] {
  return corners.slice(1).flatMap(([toX, toY], i) => {
    const [x, y] = corners[i];
    const stepX = Math.sign(toX - x);
    const stepY = Math.sign(toY - y);
    const rotation = (stepX ? 1 - stepX : 2 - stepY) as Rotation;
    return Array.from({ length: Math.abs(toX - x) + Math.abs(toY - y) }, (_, step) => ({
      type,
      x: x + step * stepX,
      y: y + step * stepY,
      rotation,
    }));
  });
}
