import type { Bounds } from '../../queue/queue.ts';
import { isEmpty, overlap, wholePixels } from '../compose/bounds.ts';
import type { Planner } from '../compose/planner.ts';
import type { Surface } from '../compose/surface.ts';
import type { LightGroup, Target } from '../passes.ts';
import type { Caster, CasterSource } from './edges.ts';
import { SHADOW_FLOATS, ShadowWriter } from './shadows.ts';

/** A light in a surface's pixels, with angles in radians. */
export interface Lamp {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly color: readonly number[];
  readonly angle: number;
  readonly cone: number;
  /** The radius of what shines. */
  readonly size: number;
  readonly shadows: boolean;
}

/** A light is two triangles. A vertex is its place, then x, y and radius, the colour, and the cone. */
const CORNERS = [0, 1, 2, 1, 2, 3];
const LIGHT_VERTEX = 12;
/** The share of a cone's angle over which it fades out. */
const CONE_FADE = 0.35;

const writers = /* @__PURE__ */ new WeakMap<Planner, ShadowWriter[]>();

const reachOf = ({ x, y, radius }: Lamp): Bounds => [x - radius, y - radius, x + radius, y + radius];

function writeLight(floats: Float32Array, index: number, lamp: Lamp, bounds: Bounds): void {
  const { x, y, radius, color, angle, cone } = lamp;
  const limits =
    cone >= 2 * Math.PI - 1e-6 ? [-3, -2] : [Math.cos(cone / 2), Math.cos((cone / 2) * (1 - CONE_FADE))];
  const rest = [x, y, radius, ...color, Math.cos(angle), Math.sin(angle), ...limits];
  CORNERS.forEach((corner, i) => {
    const at = (index * CORNERS.length + i) * LIGHT_VERTEX;
    floats[at] = bounds[(corner & 1) * 2];
    floats[at + 1] = bounds[1 + (corner & 2)];
    floats.set(rest, at + 2);
  });
}

/** The lights of one surface, and what blocks them. */
export class Lighting {
  readonly lamps: Lamp[] = [];
  readonly sources: CasterSource[] = [];
  maxZ = Infinity;
  private ambient: number[] | undefined;

  /** Whether it changes the picture at all. */
  get shines(): boolean {
    return this.ambient !== undefined || this.lamps.length > 0;
  }

  addAmbient(color: readonly number[], maxZ: number): void {
    this.ambient = color.map((channel, i) => channel + (this.ambient?.[i] ?? 0));
    this.maxZ = Math.min(this.maxZ, maxZ);
  }

  /** Adds the pass that draws the light, at half the surface's resolution, and returns its target. */
  plan(planner: Planner, surface: Surface): Target {
    const view = surface.bounds;
    const lamps = this.lamps.filter((lamp) => lamp.cone > 0 && !isEmpty(overlap(reachOf(lamp), view)));
    const casters = this.castersFor(lamps, view);
    const shadows = writerFor(planner);
    const lightVertices = new Float32Array(lamps.length * CORNERS.length * LIGHT_VERTEX);
    const groups: LightGroup[] = [];
    lamps.forEach((lamp, index) => {
      const bounds = overlap(wholePixels(reachOf(lamp), 4), view);
      const firstShadow = shadows.count;
      if (lamp.shadows) shadows.add(lamp, casters);
      const count = shadows.count - firstShadow;
      // Its quad wipes out its shadows, so it reaches past the rectangle that they are cut to.
      writeLight(lightVertices, index, lamp, wholePixels(bounds, count > 0 ? 8 : 0));
      const last = groups.at(-1);
      if (last && count === 0) last.lights++;
      else
        groups.push({
          firstLight: index,
          lights: 1,
          firstShadow,
          shadows: count,
          source: [lamp.x, lamp.y, lamp.size],
          bounds,
        });
    });
    const target = planner.composer.addSurface(Math.ceil(surface.width / 2), Math.ceil(surface.height / 2));
    planner.passes.push({
      kind: 'light',
      target: target.id,
      area: view,
      ambient: this.ambient ?? [1, 1, 1],
      groups,
      lightVertices,
      shadowVertices: shadows.floats.subarray(0, shadows.count * SHADOW_FLOATS),
    });
    return target;
  }

  /** Whatever shades the view lies between it and a light. */
  private castersFor(lamps: readonly Lamp[], view: Bounds): Caster[] {
    const casters: Caster[] = [];
    const area: Bounds = [...view];
    const casting = lamps.filter(({ shadows }) => shadows);
    for (const { x, y, size } of casting) {
      area[0] = Math.min(area[0], x - size);
      area[1] = Math.min(area[1], y - size);
      area[2] = Math.max(area[2], x + size);
      area[3] = Math.max(area[3], y + size);
    }
    if (casting.length > 0) for (const source of this.sources) source(casters, area);
    return casters.filter(
      ({ bounds }) =>
        bounds[0] <= area[2] && bounds[1] <= area[3] && bounds[2] >= area[0] && bounds[3] >= area[1],
    );
  }
}

/** Each lit surface of a frame has a writer of its own, whose memory serves again in the next frame. */
function writerFor(planner: Planner): ShadowWriter {
  const own = writers.get(planner) ?? [];
  writers.set(planner, own);
  const index = planner.passes.filter(({ kind }) => kind === 'light').length;
  own[index] ??= new ShadowWriter();
  own[index].count = 0;
  return own[index];
}

export function lightingOf(surface: Surface): Lighting {
  surface.lighting ??= new Lighting();
  return surface.lighting;
}
