import { bool, obj, type Plugin, system, u32, type World, without } from '@tickwork/ecs-core';
import { ANY_PAGE } from '../../atlas/atlas.ts';
import { CLEAR, vertexColor } from '../../color/color.ts';
import { Paused } from '../../entities/animation.ts';
import { Blend } from '../../entities/interpolation.ts';
import type { Point } from '../../math/matrix.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Queue } from '../../queue/queue.ts';
import type { Composer } from '../compose/composer.ts';
import type { Look } from '../compose/look.ts';
import { worldPlaces } from '../compose/world-places.ts';
import { defineEffect } from '../definition/define-effect.ts';
import { colorsField } from '../definition/fields.ts';

interface Band {
  readonly widths: readonly number[];
  readonly colors: readonly number[];
  readonly additive: boolean;
}

/** Where a ribbon crosses one of its points: the middle and the way across, in pixels. */
interface Rib {
  readonly x: number;
  readonly y: number;
  readonly acrossX: number;
  readonly acrossY: number;
  /** Half the width of its solid part, and the width of the band on each side in which it fades. */
  readonly half: number;
  readonly fringe: number;
  readonly color: number;
}

function along(
  stops: readonly number[],
  share: number,
  mix: (a: number, b: number, t: number) => number,
): number {
  const place = share * (stops.length - 1);
  return mix(stops[Math.floor(place)], stops[Math.ceil(place)], place % 1);
}

const mixNumbers = (a: number, b: number, t: number): number => a + (b - a) * t;

function mixBytes(a: number, b: number, t: number): number {
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8)
    mixed |= Math.round(mixNumbers((a >>> shift) & 255, (b >>> shift) & 255, t)) << shift;
  return mixed;
}

function ribsOf(points: readonly Point[], { widths, colors, additive }: Band, at: Placement): Rib[] {
  const stops = colors.map((color) => vertexColor(color, at.opacity, additive || at.additive));
  const places = points
    .map(([x, y], i) => ({ x: at.x(x, y), y: at.y(x, y), share: i / (points.length - 1) }))
    .filter(({ x, y }, i, all) => i === 0 || x !== all[i - 1].x || y !== all[i - 1].y);
  if (places.length < 2) return [];
  const ways = places.slice(1).map(({ x, y }, i) => {
    const length = Math.hypot(x - places[i].x, y - places[i].y);
    return [(x - places[i].x) / length, (y - places[i].y) / length];
  });
  return places.map(({ x, y, share }, i) => {
    const before = ways[i - 1] ?? ways[i];
    const after = ways[i] ?? before;
    // A mitre keeps the width through a bend, and is cut short in a sharp one.
    const stretch = 1 / Math.max(1 + before[0] * after[0] + before[1] * after[1], 0.5);
    const width = along(widths, share, mixNumbers) * at.scale;
    const color = along(stops, share, mixBytes);
    const [acrossX, acrossY] = [-(before[1] + after[1]) * stretch, (before[0] + after[0]) * stretch];
    return {
      x,
      y,
      acrossX,
      acrossY,
      half: Math.max(width - 1, 0) / 2,
      fringe: Math.min(Math.max(width, 0), 1),
      color,
    };
  });
}

/** Three quads between two ribs: the band, and its two fringes. */
function addStretch(queue: Queue, from: Rib, to: Rib, at: Placement): void {
  const vertex = (word: number, rib: Rib, line: number): void => {
    const fades = line === 0 || line === 3;
    const reach = (line < 2 ? -1 : 1) * (rib.half + (fades ? rib.fringe : 0));
    queue.vertex(
      word,
      rib.x + rib.acrossX * reach,
      rib.y + rib.acrossY * reach,
      0,
      fades ? CLEAR : rib.color,
    );
  };
  for (let line = 0; line < 3; line++) {
    const word = queue.open(ANY_PAGE, at);
    vertex(word, from, line);
    vertex(word + 4, to, line);
    vertex(word + 8, to, line + 1);
    vertex(word + 12, from, line + 1);
  }
}

function paintRibbon(
  points: readonly Point[],
  band: Band,
  look: Look,
  at: Placement,
  composer: Composer,
): void {
  if (band.widths.length === 0 || band.colors.length === 0)
    throw new Error('A ribbon needs a width and a colour.');
  const { queue } = composer.painter;
  const paint = (place: Placement): void => {
    const ribs = ribsOf(points, band, place);
    for (let i = 1; i < ribs.length; i++) addStretch(queue, ribs[i - 1], ribs[i], place);
  };
  composer.looks.within(look, () => composer.leaves.paint(new Placement().copy(at), undefined, paint));
}

const band = {
  /** From its start to its end. */
  widths: /* @__PURE__ */ obj<readonly number[]>(() => [12, 0]),
  /** From its start to its end. */
  colors: /* @__PURE__ */ colorsField(['white', 'transparent']),
  /** Adds light instead of covering. */
  additive: bool,
};

/** A smooth band through `points`, with `widths` and `colors` spread evenly from the first point to the last. */
export const Ribbon = /* @__PURE__ */ defineEffect(
  'Ribbon',
  {
    /** What it runs through. */
    points: /* @__PURE__ */ obj<readonly Point[]>(() => []),
    ...band,
  },
  { emit: (values, look, { at, composer }) => paintRibbon(values.points, values, look, at, composer) },
);

/** A ribbon through the places where an entity has been in the last `ticks`. It needs the plugin `trails()`. */
export const Trail = /* @__PURE__ */ defineEffect(
  'Trail',
  {
    /** How far back in time it reaches. */
    ticks: /* @__PURE__ */ u32(20),
    ...band,
    /** Where the entity has been. The plugin keeps it. */
    path: /* @__PURE__ */ obj<Point[]>(() => []),
  },
  {
    emit(values, look, { at, entity, composer }) {
      if (!entity)
        throw new Error('A Trail follows an entity. To draw through points of your own, use Ribbon.');
      const { camera, screen } = composer.painter;
      const { a, b, c, d, e, f } = at.screen ? screen : camera;
      const place = new Placement().copy(at).set(a, b, c, d, e, f);
      // Between ticks the entity is drawn short of its latest place, and the ribbon starts where it is drawn.
      const back = new Placement().copy(place).invert();
      const head = [back.x(at.e, at.f), back.y(at.e, at.f)];
      paintRibbon([head, ...values.path.slice(1)], values, look, place, composer);
    },
  },
  { system: 'trails', plugin: 'trails()' },
);

function extend(world: World): void {
  const { path, ticks } = world.store(Trail);
  const blend = new Blend(world, 1);
  const places = worldPlaces(world, blend);
  for (const entity of world.query(Trail, without(Paused))) {
    const { e: x, f: y, opacity } = places.place(entity);
    const [last] = path[entity];
    const jumped = last && Math.abs(x - last[0]) + Math.abs(y - last[1]) > blend.jump;
    if (opacity === 0) path[entity] = [];
    else path[entity] = [[x, y], ...(jumped ? [] : path[entity].slice(0, ticks[entity]))];
  }
}

/** Records the path of each `Trail`. */
export const trails = (): Plugin => ({
  name: 'trails',
  systems: [system('trails', extend, { stage: 'last' })],
});
