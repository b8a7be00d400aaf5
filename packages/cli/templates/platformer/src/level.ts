import { type Context, type Entity, Sprite, type World } from '@tickwork/engine';
import { Body, CameraTarget, Collider, Solid, spawnMap, tween, Velocity } from '@tickwork/engine/kit';
import { Coin, Flag, GROUND, HAZARD, Hero, OTHER, Score, Slime, Spikes } from './components.ts';

const LIFT_SPEED = 40;
const LIFT_TRIP_TICKS = 150;

/** A collider that looks for nothing itself. The hero's finds it. */
function box(width: number, height: number, layer: number) {
  return Collider({ width, height, layer, mask: 0 });
}

function startLift(world: World, lift: Entity): void {
  const upAndDown = [
    { to: { y: -LIFT_SPEED }, ticks: 1 },
    { ticks: LIFT_TRIP_TICKS },
    { to: { y: LIFT_SPEED }, ticks: 1 },
    { ticks: LIFT_TRIP_TICKS },
  ];
  tween(world, lift, Velocity, upAndDown, { repeat: Infinity });
}

export function enterLevel(_: unknown, { world }: Context): void {
  spawnMap(world, 'level', {
    hero: (_, { bounds }) => [
      Hero,
      Sprite({ image: 'hero' }),
      Collider({ width: 10, layer: OTHER }),
      Velocity,
      Body,
      CameraTarget({ bounds, offsetX: 30 }),
    ],
    slime: () => [Slime, box(12, 16, HAZARD), Velocity, Body],
    lift: () => [box(32, 6, GROUND), Solid({ oneWay: true }), Velocity],
    wall: ({ width, height }) => [box(width, height, GROUND), Solid],
    coin: () => [Coin, box(10, 12, OTHER)],
    spikes: () => [Spikes, box(10, 4, HAZARD)],
    flag: () => [Flag, box(8, 200, OTHER)],
  });
  for (const lift of world.query(Solid, Velocity)) startLift(world, lift);
  world.setResource(Score, { coins: 0, total: world.query(Coin).length });
}
