import { added, bool, component, f32, i8, obj, ref, resource, u32 } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import type { TileShape } from '../../assets/tiled-map.ts';

const PHYSICS = { system: 'physics', plugin: 'physics()' };

/** Units a second. */
export const Velocity = /* @__PURE__ */ component('Velocity', { x: f32, y: f32 }, PHYSICS);

/**
 * A box centred on the position, a circle if it has a radius, or a convex polygon if it has `points`. `layer` has a
 * bit for each layer that it is on. Two colliders meet when the `mask` of either has a layer of the other.
 */
export const Collider = /* @__PURE__ */ component('Collider', {
  width: /* @__PURE__ */ f32(16),
  height: /* @__PURE__ */ f32(16),
  radius: f32,
  points: /* @__PURE__ */ added(/* @__PURE__ */ obj<readonly Point[]>()),
  offsetX: /* @__PURE__ */ added(f32),
  offsetY: /* @__PURE__ */ added(f32),
  layer: /* @__PURE__ */ u32(1),
  mask: /* @__PURE__ */ u32(0xffffffff),
});

/**
 * With a Collider and a Velocity: it falls, and slides along the solids on the layers in `blockedBy`. Two that
 * meet push each other if both have a mass. `grounded`, `wall` (−1, 0 or 1), `ceiling`, `floor` and `crushed`
 * tell of its last move.
 */
export const Body = /* @__PURE__ */ component(
  'Body',
  {
    gravityScale: /* @__PURE__ */ f32(1),
    bounce: f32,
    mass: f32,
    /** Units a second that it loses each second on the ground, which without gravity is everywhere. */
    friction: /* @__PURE__ */ added(f32),
    /** How fast any motion dies away: at 1, about a third is left after a second. */
    drag: /* @__PURE__ */ added(f32),
    /** Units a second, or 0 for no limit. */
    maxSpeed: /* @__PURE__ */ added(f32),
    maxFallSpeed: /* @__PURE__ */ added(f32),
    /** The steepest polygon that it walks and stands on, in degrees. At 0 it slides on all. */
    maxSlope: /* @__PURE__ */ added(/* @__PURE__ */ f32(50)),
    blockedBy: /* @__PURE__ */ u32(0xffffffff),
    dropThrough: bool,
    grounded: bool,
    wall: i8,
    ceiling: /* @__PURE__ */ added(bool),
    floor: ref,
    crushed: /* @__PURE__ */ added(bool),
  },
  PHYSICS,
);

/** With a Collider: it stops bodies, or if it is one-way only those from above. When it moves, it carries them. */
export const Solid = /* @__PURE__ */ component('Solid', { oneWay: bool });

/** A grid of solids from the position. Its cells, row by row, are 0 (open), 1 (solid), 2 (one-way) or a key of `shapes`. */
export const SolidTiles = /* @__PURE__ */ component('SolidTiles', {
  columns: u32,
  cells: /* @__PURE__ */ obj<ArrayLike<number>>(() => []),
  tileWidth: /* @__PURE__ */ f32(16),
  tileHeight: /* @__PURE__ */ f32(16),
  shapes: /* @__PURE__ */ added(/* @__PURE__ */ obj<Readonly<Record<number, readonly TileShape[]>>>()),
  layer: /* @__PURE__ */ u32(1),
});

/** What bodies gain, in units a second each second. */
export const Gravity = /* @__PURE__ */ resource('Gravity', () => ({ x: 0, y: 0 }));
