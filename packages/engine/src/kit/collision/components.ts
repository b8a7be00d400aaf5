import { added, bool, component, f32, i8, obj, ref, resource, u32 } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import type { TileShape } from '../../assets/tiled-map.ts';

const PHYSICS = { system: 'physics', plugin: 'physics()' };

/** Units a second. */
export const Velocity = /* @__PURE__ */ component(
  'Velocity',
  {
    /** To the right. */
    x: f32,
    /** Down. */
    y: f32,
  },
  PHYSICS,
);

/**
 * A box centred on the position, a circle if it has a radius, or a convex polygon if it has `points`. `layer` has a
 * bit for each layer that it is on. Two colliders meet when the `mask` of either has a layer of the other.
 */
export const Collider = /* @__PURE__ */ component('Collider', {
  /** Of a box. */
  width: /* @__PURE__ */ f32(16),
  /** Of a box. */
  height: /* @__PURE__ */ f32(16),
  /** Above 0, it is a circle. */
  radius: f32,
  /** The corners of a convex polygon, from the position. Two make a line. */
  points: /* @__PURE__ */ added(/* @__PURE__ */ obj<readonly Point[]>()),
  /** Moves the shape to the right, in the world's units. */
  offsetX: /* @__PURE__ */ added(f32),
  /** Moves it down. */
  offsetY: /* @__PURE__ */ added(f32),
  /** A bit for each layer that it is on. */
  layer: /* @__PURE__ */ u32(1),
  /** A bit for each layer that it meets. */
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
    /** Multiplies the `Gravity` resource. */
    gravityScale: /* @__PURE__ */ f32(1),
    /** The share of its speed that it keeps in a bounce. */
    bounce: f32,
    /** Two bodies that both have one push each other. */
    mass: f32,
    /** Units a second that it loses each second on the ground, which without gravity is everywhere. */
    friction: /* @__PURE__ */ added(f32),
    /** How fast any motion dies away: at 1, about a third is left after a second. */
    drag: /* @__PURE__ */ added(f32),
    /** Units a second, or 0 for no limit. */
    maxSpeed: /* @__PURE__ */ added(f32),
    /** Units a second in a fall, or 0 for no limit. */
    maxFallSpeed: /* @__PURE__ */ added(f32),
    /** The steepest polygon that it walks and stands on, in degrees. At 0 it slides on all. */
    maxSlope: /* @__PURE__ */ added(/* @__PURE__ */ f32(50)),
    /** A bit for each layer whose solids stop it. */
    blockedBy: /* @__PURE__ */ u32(0xffffffff),
    /** Whether it passes one-way solids. */
    dropThrough: bool,
    /** After each tick, whether it stands on something. */
    grounded: bool,
    /** After each tick, −1 if it touches a wall on its left, 1 on its right, or else 0. */
    wall: i8,
    /** After each tick, whether it touches something above. */
    ceiling: /* @__PURE__ */ added(bool),
    /** After each tick, the solid or the body that it stands on. */
    floor: ref,
    /** After each tick, whether solids have left it no room. */
    crushed: /* @__PURE__ */ added(bool),
  },
  PHYSICS,
);

/** With a Collider: it stops bodies, or if it is one-way only those from above. When it moves, it carries them. */
export const Solid = /* @__PURE__ */ component('Solid', {
  /** Whether it stops only what comes from above. */
  oneWay: bool,
});

/** A grid of solids from the position. Its cells, row by row, are 0 (open), 1 (solid), 2 (one-way) or a key of `shapes`. */
export const SolidTiles = /* @__PURE__ */ component('SolidTiles', {
  /** How many cells make a row. */
  columns: u32,
  /** Row by row. They may be edited in place. */
  cells: /* @__PURE__ */ obj<ArrayLike<number>>(() => []),
  /** Of a cell. */
  tileWidth: /* @__PURE__ */ f32(16),
  /** Of a cell. */
  tileHeight: /* @__PURE__ */ f32(16),
  /** The solid parts of the cells that have each number. It is read once, so replace it to change it. */
  shapes: /* @__PURE__ */ added(/* @__PURE__ */ obj<Readonly<Record<number, readonly TileShape[]>>>()),
  /** A bit for each layer that it is on. */
  layer: /* @__PURE__ */ u32(1),
});

/** What bodies gain, in units a second each second. */
export const Gravity = /* @__PURE__ */ resource('Gravity', () => ({ x: 0, y: 0 }));
