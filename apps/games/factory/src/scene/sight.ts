import type { Area, Factory, ModuleDefinition, Tile } from '@tickwork/sim';

/** What is being looked at, and from where. */
export interface Sight {
  readonly factory: Factory;
  /** The planet, or none for a blueprint. */
  readonly seed: number | undefined;
  /** In tiles. */
  readonly view: Area;
  readonly zoom: number;
  /** A blueprint that isn't running has no signs. */
  readonly isRunning: boolean;
  readonly isMotionReduced: boolean;
  nameOf(module: ModuleDefinition): string;
}

/** Whether something that reaches this far from a point may show. By default that is as far as a long arm does. */
export const isNear = (view: Area, { x, y }: Tile, reach = 2.5): boolean =>
  x > view.x - reach &&
  x < view.x + view.width + reach &&
  y > view.y - reach &&
  y < view.y + view.height + reach;
