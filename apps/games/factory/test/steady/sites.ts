// Where the steady builder puts things: what a player sees by zooming out.
import { groundAt } from '../../src/planet/terrain.ts';

const SEARCH_TILES = 160;

export const grown = ({ x, y, width, height }, margin) => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The first tile that suits, in widening squares round one. */
function nearest(centre, suits) {
  for (let ring = 0; ring < SEARCH_TILES; ring++) {
    for (let y = -ring; y <= ring; y++) {
      for (let x = -ring; x <= ring; x += Math.abs(y) === ring ? 1 : 2 * ring) {
        const tile = { x: centre.x + x, y: centre.y + y };
        if (suits(tile)) return tile;
      }
    }
  }
  throw new Error(`There is no room near ${centre.x}/${centre.y}.`);
}

export function landOf({ factory, progress }) {
  const known = new Map();
  const ground = (x, y) => {
    const key = x * 4096 + y;
    if (!known.has(key)) known.set(key, groundAt(progress().seed, x, y));
    return known.get(key);
  };
  /** Tries the corners and a coarse grid first, which rules out most places at once. */
  const isAll = ({ x, y, width, height }, suits) =>
    [5, 1].every((step) => {
      for (let down = 0; down < height; down += step)
        for (let across = 0; across < width; across += step)
          if (factory.at(x + across, y + down) || !suits(ground(x + across, y + down))) return false;
      return true;
    });
  const isPlain = (it) => it === 'grass' || it === 'sand';
  const isDry = (it) => it !== 'water';
  /** The approaches to the Hub, and what is kept for works to come. */
  const reserved = [{ x: -8, y: -8, width: 16, height: 16 }];

  /** An empty area with room for belts round it. It keeps off ore, and off what is reserved but for `own`. */
  function site(near, { width, height }, own) {
    const suits = ({ x, y }) => {
      const area = { x, y, width, height };
      const isKept = reserved.some((other) => other !== own && overlap(other, area));
      return (
        !isKept &&
        isAll({ x: x - 4, y: y - 1, width: width + 7, height: height + 2 }, isDry) &&
        isAll(area, isPlain)
      );
    };
    return { ...nearest(near, suits), width, height };
  }

  function reserve(near, size) {
    reserved.push(site(near, size));
    return reserved.at(-1);
  }

  /** Where a drill can stand, facing east with room for its belt. */
  const drillSite = (near, ore) =>
    nearest(
      near,
      ({ x, y }) =>
        isAll({ x, y, width: 4, height: 4 }, (it) => it === ore) &&
        isAll({ x: x + 4, y, width: 2, height: 3 }, isDry),
    );

  return { site, reserve, drillSite };
}
