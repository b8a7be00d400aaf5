import { component, type Entity, obj, shared, system, type World } from '@tickwork/ecs-core';
import { Camera, Drawing, nodes, Transform, translate, View } from '@tickwork/render';
import { NUMBER } from './cells.ts';
import { placed, type Stage } from './placement.ts';

/** How far from the middle of the view there are copies, at least and at most. */
const [LEAST_REACH, MOST_REACH] = [1024, 16_384];

interface Pattern {
  readonly image: string;
  readonly frame: number;
  readonly color: readonly number[];
  readonly size: readonly number[];
  readonly repeat: readonly boolean[];
  /** Along each axis, the first copy that its Drawing has, and how many. */
  readonly spans: readonly (readonly number[])[];
}

const SYSTEM = 'repeating images';

const Repeating = /* @__PURE__ */ component(
  'RepeatingImage',
  { pattern: /* @__PURE__ */ obj<Pattern>() },
  { system: SYSTEM, plugin: 'tiledMaps()' },
);

/** Lays copies well beyond the view, unless those that are there still reach past it. */
function cover(world: World, entity: Entity): void {
  const pattern = world.get(entity, Repeating).pattern as Pattern;
  const { image, frame, color, size, repeat } = pattern;
  const camera = world.resource(Camera);
  const view = world.resource(View);
  const { x, y } = world.get(entity, Transform);
  const middle = [camera.x - x, camera.y - y];
  const reach = Math.min(Math.max((view.width + view.height) / camera.zoom, LEAST_REACH), MOST_REACH);
  const spansWithin = (distance: number): number[][] =>
    size.map((side, axis) => {
      const first = Math.floor((middle[axis] - distance) / side);
      return repeat[axis] ? [first, Math.ceil((middle[axis] + distance) / side) - first] : [0, 1];
    });
  const isCovered = spansWithin(reach).every(([first, count], axis) => {
    const [had, hadCount] = pattern.spans[axis] ?? [];
    return first >= had && first + count <= had + hadCount;
  });
  if (isCovered) return;

  const spans = spansWithin(reach * 2);
  const [[left, columns], [top, rows]] = spans;
  const tiles = shared(new Uint32Array(columns * rows).fill(frame));
  const copies = nodes.tilemap({ image, columns, tiles, tileWidth: size[0], tileHeight: size[1], color });
  world.set(entity, Drawing, {
    node: nodes.branch([copies], { transform: translate(left * size[0], top * size[1]) }),
  });
  world.set(entity, Repeating, { pattern: { ...pattern, spans } });
}

export function spawnRepeating(world: World, stage: Stage, repeat: readonly boolean[]): void {
  const { map, image, layer, index } = stage;
  if (!layer.visible) return;
  const { frame, width, height } = map.tiles[layer.objects[0].gid & NUMBER];
  const entity = world.spawn(
    ...placed(stage, layer.x, layer.y, { z: index }),
    Drawing({ opacity: layer.opacity }),
    Repeating({ pattern: { image, frame, color: layer.tint, size: [width, height], repeat, spans: [] } }),
  );
  cover(world, entity);
}

export const repeatImages = /* @__PURE__ */ system(
  SYSTEM,
  (world) => {
    for (const entity of world.query(Transform, Drawing, Repeating)) cover(world, entity);
  },
  { stage: 'last' },
);
