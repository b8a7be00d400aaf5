import { derived, type World } from '@tickwork/ecs-core';
import { Hierarchy } from '../../entities/hierarchy.ts';
import type { Blend } from '../../entities/interpolation.ts';
import { Placement } from '../../nodes/placement.ts';

const hierarchyOf = /* @__PURE__ */ derived(() => new Hierarchy());

/** Places entities in the world's own coordinates, through no camera. It holds until the next call. */
export const worldPlaces = (world: World, blend: Blend): Hierarchy =>
  world.derived(hierarchyOf).begin(world, blend, new Placement(), new Placement());
