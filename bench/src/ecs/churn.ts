import {
  component,
  createRandom,
  createWorld,
  type Entity,
  f32,
  system,
  tag,
  without,
} from '@tickwork/ecs-core';
import * as bitecs from 'bitecs';
import { race } from '../timing.ts';

/** Six systems, each of which moves the entities of its own query and then changes some. */
export interface ChurnScene {
  readonly count: number;
  readonly changesPerSystem: number;
  /** The chance that an entity has each query's tag. */
  readonly share: number;
  /** Entities are despawned and replaced, or are stunned and woken, which all six queries then ask about. */
  readonly change: 'replace' | 'stun';
  /** The systems only count one number up, which is the least that a loop can do. */
  readonly light?: boolean;
  /** The same few entities change each time, as bullets do. bitecs's arrays then stay in order, which is its best case. */
  readonly sameFew?: boolean;
}

const QUERIES = [0, 1, 2, 3, 4, 5];

/** What differs between the contenders. */
interface Entities {
  spawn(tags: number[]): Entity;
  despawn(entity: Entity): void;
  toggleStun(entity: Entity): void;
}

/** Fills the scene, and returns the changes that follow a system. Both contenders get the same ones. */
function populate(scene: ChurnScene, entities: Entities): () => void {
  const random = createRandom(1);
  const spawn = (): Entity => entities.spawn(QUERIES.filter(() => random.chance(scene.share)));
  const living = Array.from({ length: scene.count }, spawn);
  return () => {
    for (let i = 0; i < scene.changesPerSystem; i++) {
      const place = scene.sameFew ? i : random.int(0, scene.count - 1);
      if (scene.change === 'stun') entities.toggleStun(living[place]);
      else {
        entities.despawn(living[place]);
        living[place] = spawn();
      }
    }
  };
}

type Vectors = Record<'x' | 'y', Float32Array>;

// Each contender has a loop of its own: a shared one would meet two kinds of array, and be slower for both.

function tickwork(scene: ChurnScene, visited: number[]): () => void {
  const Position = component('Position', { x: f32, y: f32 });
  const Velocity = component('Velocity', { x: f32, y: f32 });
  const Stunned = tag('Stunned');
  const tags = QUERIES.map((i) => tag(`Tag${i}`));
  const awake = scene.change === 'stun' ? [without(Stunned)] : [];
  const systems = QUERIES.map((query) =>
    system(`move ${query}`, (world) => {
      const entities = world.query(Position, tags[query], ...awake);
      const position = world.store(Position);
      const velocity = world.store(Velocity);
      if (scene.light) {
        for (let i = 0; i < entities.length; i++) position.x[entities[i]] += 1;
      } else {
        for (let i = 0; i < entities.length; i++) {
          const entity = entities[i];
          position.x[entity] += velocity.x[entity];
          position.y[entity] += velocity.y[entity];
        }
      }
      visited[query] += entities.length;
      change();
    }),
  );
  const world = createWorld({ systems });
  const change = populate(scene, {
    spawn: (chosen) => world.spawn(Position, Velocity({ x: 1, y: 2 }), ...chosen.map((i) => tags[i])),
    despawn: (entity) => world.despawn(entity),
    toggleStun(entity) {
      if (world.has(entity, Stunned)) world.remove(entity, Stunned);
      else world.add(entity, Stunned);
    },
  });
  return () => world.tick();
}

function bareBitecs(scene: ChurnScene, visited: number[]): () => void {
  const vectors = (): Vectors => ({
    x: new Float32Array(scene.count + 1),
    y: new Float32Array(scene.count + 1),
  });
  const position = vectors();
  const velocity = vectors();
  const stunned = {};
  const tags = QUERIES.map(() => ({}));
  const awake = scene.change === 'stun' ? [bitecs.Not(stunned)] : [];
  const world = bitecs.createWorld();
  const change = populate(scene, {
    spawn(chosen) {
      const entity = bitecs.addEntity(world, position, velocity, ...chosen.map((i) => tags[i]));
      position.x[entity] = 0;
      position.y[entity] = 0;
      velocity.x[entity] = 1;
      velocity.y[entity] = 2;
      return entity;
    },
    despawn: (entity) => bitecs.removeEntity(world, entity),
    toggleStun(entity) {
      if (bitecs.hasComponent(world, entity, stunned)) bitecs.removeComponent(world, entity, stunned);
      else bitecs.addComponent(world, entity, stunned);
    },
  });
  const systems = QUERIES.map((query) => () => {
    const entities = bitecs.query(world, [position, tags[query], ...awake]);
    if (scene.light) {
      for (let i = 0; i < entities.length; i++) position.x[entities[i]] += 1;
    } else {
      for (let i = 0; i < entities.length; i++) {
        const entity = entities[i];
        position.x[entity] += velocity.x[entity];
        position.y[entity] += velocity.y[entity];
      }
    }
    visited[query] += entities.length;
    change();
  });
  return () => {
    for (const run of systems) run();
  };
}

/** The milliseconds of ten ticks, so that each sample holds its share of garbage collection. */
export function raceChurn(scene: ChurnScene): { ours: number; theirs: number } {
  const ourVisits = QUERIES.map(() => 0);
  const theirVisits = QUERIES.map(() => 0);
  const tenTimes = (tick: () => void) => (): void => {
    for (let i = 0; i < 10; i++) tick();
  };
  const times = race({
    ours: tenTimes(tickwork(scene, ourVisits)),
    theirs: tenTimes(bareBitecs(scene, theirVisits)),
  });
  if (ourVisits.join() !== theirVisits.join())
    throw new Error('The contenders visited different numbers of entities.');
  return times;
}
