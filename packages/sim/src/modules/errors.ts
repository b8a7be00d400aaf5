import type { Tile } from '../map/geometry.ts';

export const MODULE_ERRORS = [
  'empty',
  'no_sink',
  'nothing_produced',
  'mixed_sink',
  'port_not_on_edge',
  'overlap',
  'over_limit',
  'invalid',
  'jams',
  'runs_dry',
] as const;

/** Why a blueprint makes no module, and the tile at fault, in the blueprint's coordinates, if there is one. */
export interface ModuleError extends Partial<Tile> {
  readonly ok: false;
  /** For a program to tell the causes apart. */
  readonly reason: (typeof MODULE_ERRORS)[number];
  readonly message: string;
}

export function failure(reason: ModuleError['reason'], message: string, tile?: Tile): ModuleError {
  return tile ? { ok: false, reason, message, x: tile.x, y: tile.y } : { ok: false, reason, message };
}
