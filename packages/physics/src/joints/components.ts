import { bool, component, f32, obj, type Point, ref } from '@tickwork/engine';
import { NEEDS } from '../bodies/rigid-body.ts';

const ends = {
  /** The body that is held; by default the entity that has the joint. */
  body: ref,
  /** The body that holds it; by default the world. */
  to: ref,
  /** A point of `body`, in its own coordinates. */
  anchor: obj<Point>(() => [0, 0]),
  /** A point of `to`. By default it is where `anchor` is when they are joined, or for a rope or spring its middle. */
  toAnchor: obj<Point>(),
  /** Whether the two bodies still collide. */
  collide: bool,
};

const driven = {
  /** The least and the most that `body` may turn or slide from where it was joined. */
  limits: obj<readonly [min: number, max: number]>(),
  /** What the motor drives it at: degrees a second for a hinge, and units for a slider. At 0 it brakes. */
  motorSpeed: f32,
  /** The most force or torque that the motor gives. At 0 there is no motor. */
  motorStrength: f32,
};

/** Pins a body to another, or to the world, and lets it turn. Limits are in degrees, and speed in degrees a second. */
export const Hinge = component('Hinge', { ...ends, ...driven }, NEEDS);

/** Lets a body move only along `axis`, a direction of `to`. */
export const Slider = component(
  'Slider',
  {
    ...ends,
    ...driven,
    /** The direction in which it slides. */
    axis: obj<Point>(() => [1, 0]),
  },
  NEEDS,
);

/** Keeps two anchors within `length` of each other; by default, as far as they are when joined. */
export const Rope = component(
  'Rope',
  {
    ...ends,
    /** The furthest apart that the anchors get; by default, as far as they are when joined. */
    length: obj<number>(),
  },
  NEEDS,
);

/** Draws two anchors to `length` apart. It swings `frequency` times a second, and at a `damping` of 1 not at all. */
export const Spring = component(
  'Spring',
  {
    ...ends,
    /** What it draws them to; by default, as far as they are when joined. */
    length: obj<number>(),
    /** Swings a second. */
    frequency: f32(2),
    /** From 0, which swings for ever, to 1, which doesn't swing. */
    damping: f32(0.2),
  },
  NEEDS,
);

/** Holds two bodies as they are when joined. */
export const Weld = component('Weld', ends, NEEDS);
