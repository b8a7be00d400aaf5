// A point against a convex polygon, whose corners are as a Form has them.
import { outward, sweepCircle } from './sweep.ts';

/** How far a point is from a polygon; negative inside. It sets `outward`. */
export function distanceFromPolygon(x: number, y: number, corners: readonly number[]): number {
  let [beyondFace, faceX, faceY] = [-Infinity, 0, -1];
  let [nearest, awayX, awayY] = [Infinity, 0, 0];
  for (let i = 0; i < corners.length; i += 2) {
    const next = (i + 2) % corners.length;
    const sideX = corners[next] - corners[i];
    const sideY = corners[next + 1] - corners[i + 1];
    const length = Math.sqrt(sideX * sideX + sideY * sideY);
    const fromX = x - corners[i];
    const fromY = y - corners[i + 1];
    const beyond = (fromX * sideY - fromY * sideX) / length;
    if (beyond > beyondFace) {
      beyondFace = beyond;
      faceX = sideY / length;
      faceY = -sideX / length;
    }
    const along = Math.min(Math.max((fromX * sideX + fromY * sideY) / length / length || 0, 0), 1);
    const offX = fromX - sideX * along;
    const offY = fromY - sideY * along;
    if (offX * offX + offY * offY >= nearest) continue;
    nearest = offX * offX + offY * offY;
    awayX = offX;
    awayY = offY;
  }
  const distance = Math.sqrt(nearest);
  // A line has no inside, and a point beyond its end is on neither side of it.
  const inside = beyondFace < 0 && beyondFace > -Infinity;
  const byFace = inside || distance < 1e-9;
  outward.x = byFace ? faceX : awayX / distance;
  outward.y = byFace ? faceY : awayY / distance;
  return inside ? -distance : distance;
}

/** When a point that moves from (x, y) by (dx, dy) is first within `radius` of a polygon: 0 to 1, or Infinity. */
export function sweepPolygon(
  x: number,
  y: number,
  dx: number,
  dy: number,
  corners: readonly number[],
  radius: number,
): number {
  if (distanceFromPolygon(x, y, corners) < radius) return 0;
  let soonest = Infinity;
  for (let i = 0; i < corners.length; i += 2) {
    const next = (i + 2) % corners.length;
    const sideX = corners[next] - corners[i];
    const sideY = corners[next + 1] - corners[i + 1];
    const length = Math.sqrt(sideX * sideX + sideY * sideY);
    const fromX = x - corners[i];
    const fromY = y - corners[i + 1];
    soonest = Math.min(soonest, sweepCircle(fromX, fromY, dx, dy, radius));
    const beyond = (fromX * sideY - fromY * sideX) / length;
    const approach = (dy * sideX - dx * sideY) / length;
    if (!(approach > 0 && beyond > 0)) continue;
    const time = Math.max((beyond - radius) / approach, 0);
    const along = ((fromX + dx * time) * sideX + (fromY + dy * time) * sideY) / length;
    if (time < 1 && along >= 0 && along <= length) soonest = Math.min(soonest, time);
  }
  return soonest;
}
