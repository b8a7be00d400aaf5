// Slopes: hills to walk, crates to push and a lift that a tween moves. Arrows run, and Space jumps.
import { defineGame, type Point, Shape, Transform, type World } from '@tickwork/engine';
import * as kit from '@tickwork/engine/kit';

const { Body, Collider, Solid, Velocity } = kit;
const dust: kit.ParticleEffect = {
  name: 'dust',
  colors: ['white', '#ffffff00'],
  sizes: [6, 2],
  lifeTicks: [15, 30],
  speed: [30, 90],
};

function spawnLand(world: World, ...points: Point[]): void {
  world.spawn(Transform, Shape({ points, color: '#4f9d5d' }), Collider({ points }), Solid);
}

function spawnBox(world: World, x: number, y: number, width: number, height: number, color: string) {
  const size = { width, height };
  return world.spawn(Transform({ x, y }), Shape({ ...size, color, cornerRadius: 4 }), Collider(size));
}

export default defineGame({
  background: '#a8dcf0',
  plugins: [kit.physics({ gravity: 1500 }), kit.tweens(), kit.particles()],
  init({ world }) {
    spawnLand(world, [0, 520], [800, 520], [800, 600], [0, 600]);
    spawnLand(world, [90, 520], [210, 430], [270, 430], [430, 520]);
    for (const x of [-20, 820]) world.add(spawnBox(world, x, 0, 40, 2000, 'black'), Solid);
    for (let level = 0; level < 4; level++) {
      const crate = spawnBox(world, 520, 480 - level * 50, 36, 36, level % 2 ? '#c98b4b' : '#a8703a');
      world.add(crate, Velocity, Body({ mass: 1, friction: 600 }));
    }

    const lift = spawnBox(world, 730, 526, 130, 12, '#44506b');
    const route = [{ ticks: 120 }, { to: { y: 260 }, ticks: 150 }, { to: { y: 526 }, ticks: 150 }];
    world.add(lift, Solid({ oneWay: true }));
    kit.tween(world, lift, Transform, route, { repeat: Infinity });

    const hero = spawnBox(world, 40, 500, 24, 34, '#e5484d');
    world.add(hero, Velocity, Body({ mass: 2, maxFallSpeed: 800 }));
    return { hero };
  },
  update({ hero }, { world, keys }) {
    world.set(hero, Velocity, { x: keys.axis('Left', 'Right') * 200 });
    if (keys.pressed('Space') && world.get(hero, Body).grounded) world.set(hero, Velocity, { y: -560 });
    for (const { body, normalY, speed } of world.read(kit.SolidHit)) {
      const { x, y } = world.get(body, Transform);
      if (normalY < 0 && speed > 300) kit.burst(world, dust, [x, y + 17], 12);
    }
  },
});
