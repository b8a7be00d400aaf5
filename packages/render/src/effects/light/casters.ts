import { type Entity, obj } from '@tickwork/ecs-core';
import type { Point } from '../../math/matrix.ts';
import { Placement } from '../../nodes/placement.ts';
import { visitPlaced } from '../../nodes/visit.ts';
import type { Site } from '../compose/site.ts';
import { defineEffect } from '../definition/define-effect.ts';
import { addPolygon, type Caster, type CasterSource } from './edges.ts';
import { lightingOf } from './lighting.ts';
import { Outliner } from './outliner.ts';

const outliners = /* @__PURE__ */ new WeakMap<Caster[], Outliner>();

function sourceOf(
  points: readonly Point[] | undefined,
  { at, node, outside, entity, composer }: Site,
): CasterSource {
  if (points) return (casters) => addPolygon(casters, points, at);
  const place = outside ? new Placement().copy(outside) : at;
  return (casters, area) => {
    let outliner = outliners.get(casters);
    if (!outliner) {
      outliner = new Outliner(casters, area, composer);
      outliners.set(casters, outliner);
    }
    if (node) visitPlaced(node, outliner, place, place);
    else outliner.entity(entity as Entity, place);
  };
}

/** Blocks light: with the polygon through `points`, or else with its solid tiles, its shapes or its sprites' boxes. */
export const CastsShadow = /* @__PURE__ */ defineEffect(
  'CastsShadow',
  {
    /** A polygon, or the two ends of a wall. Without them, it takes the outline of what it is on. */
    points: /* @__PURE__ */ obj<readonly Point[]>(),
  },
  {
    emit({ points }, { surface }, site) {
      lightingOf(surface).sources.push(sourceOf(points, site));
    },
  },
);
