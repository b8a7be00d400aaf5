/** When a point that moves from (x, y) by (dx, dy) is first inside a box about the origin: 0 to 1, or Infinity. */
function sweepBox(
  x: number,
  y: number,
  dx: number,
  dy: number,
  halfWidth: number,
  halfHeight: number,
): number {
  if ((dx === 0 && Math.abs(x) >= halfWidth) || (dy === 0 && Math.abs(y) >= halfHeight)) return Infinity;
  const faceX = dx > 0 ? halfWidth : -halfWidth;
  const faceY = dy > 0 ? halfHeight : -halfHeight;
  const enter = Math.max(0, dx ? (-faceX - x) / dx : 0, dy ? (-faceY - y) / dy : 0);
  const leave = Math.min(1, dx ? (faceX - x) / dx : 1, dy ? (faceY - y) / dy : 1);
  return enter < leave ? enter : Infinity;
}

export function sweepCircle(x: number, y: number, dx: number, dy: number, radius: number): number {
  const outside = x * x + y * y - radius * radius;
  if (outside < 0) return 0;
  const toward = -(x * dx + y * dy);
  const discriminant = toward * toward - (dx * dx + dy * dy) * outside;
  if (toward <= 0 || discriminant <= 0) return Infinity;
  const time = outside / (toward + Math.sqrt(discriminant));
  return time < 1 ? time : Infinity;
}

/** The same for a box grown by a radius, which is what any two boxes or circles add up to. */
export function sweep(
  x: number,
  y: number,
  dx: number,
  dy: number,
  halfWidth: number,
  halfHeight: number,
  radius: number,
): number {
  if (radius === 0) return sweepBox(x, y, dx, dy, halfWidth, halfHeight);
  if (halfWidth === 0 && halfHeight === 0) return sweepCircle(x, y, dx, dy, radius);
  return Math.min(
    sweepBox(x, y, dx, dy, halfWidth + radius, halfHeight),
    sweepBox(x, y, dx, dy, halfWidth, halfHeight + radius),
    sweepCircle(x - halfWidth, y - halfHeight, dx, dy, radius),
    sweepCircle(x + halfWidth, y - halfHeight, dx, dy, radius),
    sweepCircle(x - halfWidth, y + halfHeight, dx, dy, radius),
    sweepCircle(x + halfWidth, y + halfHeight, dx, dy, radius),
  );
}

/** The way out of a shape, as of the last distance that was measured. */
export const outward = { x: 0, y: 0 };

/** How far a point is from a box about the origin; negative inside. It sets `outward`. */
export function distanceFromBox(x: number, y: number, halfWidth: number, halfHeight: number): number {
  const pastX = Math.abs(x) - halfWidth;
  const pastY = Math.abs(y) - halfHeight;
  const corner = pastX > 0 && pastY > 0;
  const distance = corner ? Math.sqrt(pastX * pastX + pastY * pastY) : Math.max(pastX, pastY);
  outward.x = corner ? (Math.sign(x) * pastX) / distance : pastX > pastY ? Math.sign(x) || 1 : 0;
  outward.y = corner ? (Math.sign(y) * pastY) / distance : pastX > pastY ? 0 : Math.sign(y) || 1;
  return distance;
}

/** An overlap thinner than this is rounding, which grows far from the origin. Ignoring it keeps bodies off seams. */
export const skinAt = (x: number, y: number): number => 1 / 64 + (Math.abs(x) + Math.abs(y)) * 2e-7;

/** A surface whose normal is this near an axis, about 45°, is a floor, a wall or a ceiling. */
export const STEEP = 0.7;
