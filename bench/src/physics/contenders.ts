import { createWorld, Transform } from '@tickwork/engine';
import { RigidBody, rigidBodies } from '@tickwork/physics';
import Matter from 'matter-js';
import * as planck from 'planck';
import {
  BOXES,
  type Box,
  emptyTransforms,
  FRICTION,
  GRAVITY,
  type Pile,
  UNITS_PER_METRE,
  WALLS,
} from './pile.ts';

const RADIANS = Math.PI / 180;

export async function tickworkPile(): Promise<Pile> {
  const plugin = rigidBodies({ gravity: GRAVITY, unitsPerMetre: UNITS_PER_METRE });
  await plugin.load();
  const world = createWorld({ plugins: [plugin] });
  const add = ({ x, y, width, height, degrees }: Box, type: 'fixed' | 'dynamic'): number =>
    world.spawn(
      Transform({ x, y, rotation: degrees }),
      RigidBody({ type, shape: { width, height }, friction: FRICTION, canSleep: false }),
    );
  for (const wall of WALLS) add(wall, 'fixed');
  const boxes = BOXES.map((box) => add(box, 'dynamic'));
  const read = (name: 'x' | 'y' | 'rotation') =>
    Float32Array.from(boxes, (box) => world.store(Transform)[name][box]);
  return {
    step: () => world.tick(),
    transforms: () => ({ x: read('x'), y: read('y'), rotation: read('rotation') }),
    awake: () => boxes.filter((box) => !world.get(box, RigidBody).asleep).length,
  };
}

/** Through Rapier's own classes, in the same build, with an instance of the WebAssembly to itself. */
export async function rapierPile(): Promise<Pile> {
  const { default: rapier } = await import('@dimforge/rapier2d-deterministic-compat');
  await rapier.init();
  const world = new rapier.World({ x: 0, y: GRAVITY });
  world.lengthUnit = UNITS_PER_METRE;
  const add = ({ x, y, width, height, degrees }: Box, fixed: boolean) => {
    const description = fixed ? rapier.RigidBodyDesc.fixed() : rapier.RigidBodyDesc.dynamic();
    const body = world.createRigidBody(
      description
        .setTranslation(x, y)
        .setRotation(degrees * RADIANS)
        .setCanSleep(false),
    );
    world.createCollider(rapier.ColliderDesc.cuboid(width / 2, height / 2).setFriction(FRICTION), body);
    return body;
  };
  for (const wall of WALLS) add(wall, true);
  const bodies = BOXES.map((box) => add(box, false));
  const out = emptyTransforms();
  const position = { x: 0, y: 0 };
  return {
    step() {
      world.step();
      for (let i = 0; i < bodies.length; i++) {
        bodies[i].translation(position);
        out.x[i] = position.x;
        out.y[i] = position.y;
        out.rotation[i] = bodies[i].rotation() / RADIANS;
      }
    },
    transforms: () => out,
    awake: () => bodies.filter((body) => !body.isSleeping()).length,
  };
}

export function matterPile(): Pile {
  const engine = Matter.Engine.create({ gravity: { x: 0, y: GRAVITY / 1000, scale: 0.001 } });
  const make = ({ x, y, width, height, degrees }: Box, isStatic: boolean) =>
    Matter.Bodies.rectangle(x, y, width, height, { angle: degrees * RADIANS, friction: FRICTION, isStatic });
  const bodies = BOXES.map((box) => make(box, false));
  Matter.Composite.add(engine.world, [...WALLS.map((wall) => make(wall, true)), ...bodies]);
  const out = emptyTransforms();
  return {
    step() {
      Matter.Engine.update(engine, 1000 / 60);
      for (let i = 0; i < bodies.length; i++) {
        out.x[i] = bodies[i].position.x;
        out.y[i] = bodies[i].position.y;
        out.rotation[i] = bodies[i].angle / RADIANS;
      }
    },
    transforms: () => out,
    awake: () => bodies.filter((body) => !body.isSleeping).length,
  };
}

/** In metres, as its docs advise. */
export function planckPile(): Pile {
  const scale = UNITS_PER_METRE;
  const world = new planck.World({ gravity: { x: 0, y: GRAVITY / scale }, allowSleep: false });
  const add = ({ x, y, width, height, degrees }: Box, type: 'static' | 'dynamic') => {
    const body = world.createBody({
      type,
      position: { x: x / scale, y: y / scale },
      angle: degrees * RADIANS,
    });
    body.createFixture(new planck.Box(width / 2 / scale, height / 2 / scale), {
      density: 1,
      friction: FRICTION,
    });
    return body;
  };
  for (const wall of WALLS) add(wall, 'static');
  const bodies = BOXES.map((box) => add(box, 'dynamic'));
  const out = emptyTransforms();
  return {
    step() {
      world.step(1 / 60);
      for (let i = 0; i < bodies.length; i++) {
        const position = bodies[i].getPosition();
        out.x[i] = position.x * scale;
        out.y[i] = position.y * scale;
        out.rotation[i] = bodies[i].getAngle() / RADIANS;
      }
    },
    transforms: () => out,
    awake: () => bodies.filter((body) => body.isAwake()).length,
  };
}
