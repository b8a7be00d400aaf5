import type { Bodies } from '../bodies/bodies.ts';
import { massOf, reboundSpeed } from '../bodies/energy.ts';
import type { Link } from './link.ts';

/** A body bears another if the normal between them is at least this upright. In a heap of balls it is 0.87. */
export const BEARS = 0.5;
/** A normal with less than this along an axis passes on no push along it. */
export const GLANCING = 0.1;
/** Coming together at up to so many ticks' worth of gravity is resting. */
const GENTLE = 1.5;

/** How fast two bodies come together. */
export function closingSpeed({ velocity }: Bodies, { a, b, normalX, normalY }: Link): number {
  return (velocity.x[a] - velocity.x[b]) * normalX + (velocity.y[a] - velocity.y[b]) * normalY;
}

/** Whether two bodies come together no faster than their weight explains. */
function isGentle(bodies: Bodies, link: Link): boolean {
  const { a, b, normalX, normalY } = link;
  const pull = Math.max(
    Math.abs(bodies.pull(a, normalX, normalY)),
    Math.abs(bodies.pull(b, normalX, normalY)),
  );
  return closingSpeed(bodies, link) <= GENTLE * pull + 1e-3;
}

export const isBouncing = (bodies: Bodies, link: Link): boolean =>
  (bodies.body.bounce[link.a] > 0 || bodies.body.bounce[link.b] > 0) && !isGentle(bodies, link);

/**
 * Parts two overlapping bodies, and trades their momentum. In a `heap`, the weight of one doesn't push aside a body that
 * is borne itself, or nothing round would ever come to rest.
 */
export function impact(bodies: Bodies, link: Link, heap: boolean): void {
  const { a, b, normalX, normalY, depth } = link;
  const { bounce, grounded, floor } = bodies.body;
  const { x: vx, y: vy } = bodies.velocity;
  const closing = Math.max(closingSpeed(bodies, link), 0);
  const springiness = Math.max(bounce[a], bounce[b]);
  const upper = normalY > 0 ? a : b;
  const lower = normalY > 0 ? b : a;
  const upright = Math.abs(normalY);
  const squarely = upright === 1 || (heap && upright > GLANCING && !isBouncing(bodies, link));
  // A body on the ground bears the one above it as the ground would, so a bounce that it has just made doesn't count.
  const approach = Math.max(closing + Math.min(vy[lower], 0) * upright, 0);
  let share = massOf(bodies, b) / (massOf(bodies, a) + massOf(bodies, b));
  let change = closing * (1 + springiness);
  if (squarely && grounded[lower] && (approach > 0 || vy[lower] >= 0)) {
    const pull = bodies.pull(upper, normalX, normalY) * Math.sign(normalY);
    const rests = springiness === 0 || approach <= GENTLE * pull;
    share = upper === a ? 1 : 0;
    change =
      approach + (rests ? 0 : reboundSpeed(approach, pull, approach - depth / bodies.seconds, springiness));
    if (!grounded[upper] && upright >= BEARS) {
      grounded[upper] = 1;
      floor[upper] = bodies.world.ref(lower);
    }
  }
  if (share > 0) bodies.shift(a, -normalX * depth * share, -normalY * depth * share);
  if (share < 1) bodies.shift(b, normalX * depth * (1 - share), normalY * depth * (1 - share));
  vx[a] -= normalX * change * share;
  vy[a] -= normalY * change * share;
  vx[b] += normalX * change * (1 - share);
  vy[b] += normalY * change * (1 - share);
  link.pressed = true;
}
