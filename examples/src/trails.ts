// Trails: ribbons behind comets that chase the pointer, and sparks that turn as they fly.
import { defineGame, input, Shape, system, Transform } from '@tickwork/engine';
import { Bloom, Trail, trails } from '@tickwork/engine/effects';
import { Emitter, type ParticleEffect, particles, physics, Velocity } from '@tickwork/engine/kit';
import { pixelArt } from '@tickwork/sprite-gen';

const star = pixelArt(['.....\n..w..\n.www.\n..w..\n.....', '..w..\n..w..\nww.ww\n..w..\n..w..'], {
  w: '#ffffff',
});

const sparks: ParticleEffect = {
  name: 'sparks',
  image: 'star',
  ticksPerFrame: 8,
  rotation: [0, 90],
  spin: [-300, 300],
  colors: ['white', 'gold', '#ff4d2e00'],
  sizes: [12, 5],
  lifeTicks: [20, 60],
  speed: [5, 50],
  gravity: 120,
  additive: true,
};

const chase = system('chase', (world) => {
  const { mouse } = input(world);
  const goalX = mouse.inside ? mouse.x : 400 + Math.cos(world.ticks / 50) * 150;
  const goalY = mouse.inside ? mouse.y : 300 + Math.sin(world.ticks / 35) * 80;
  const { x, y } = world.store(Transform);
  const velocity = world.store(Velocity);
  for (const comet of world.query(Velocity)) {
    const turn = Math.atan2(goalY - y[comet], goalX - x[comet]);
    const heading = Math.atan2(
      velocity.y[comet] + Math.sin(turn) * 36,
      velocity.x[comet] + Math.cos(turn) * 36,
    );
    velocity.x[comet] = Math.cos(heading) * 560;
    velocity.y[comet] = Math.sin(heading) * 560;
  }
});

export default defineGame({
  background: '#0b0d22',
  assets: { sprites: { star: { image: star, frames: 2 } } },
  plugins: [physics(), particles(), trails()],
  systems: [chase],
  init({ world, random }) {
    world.spawn(Bloom({ threshold: 0.3, strength: 3, radius: 64 }));
    for (let i = 0; i < 6; i++) {
      const colors = ['white', `hsl(${i * 60} 100% 60%)`, `hsl(${i * 60 + 50} 100% 50%)`, 'transparent'];
      world.spawn(
        Transform({ x: random.range(0, 800), y: random.range(0, 600) }),
        Velocity({ x: random.range(-500, 500), y: random.range(-500, 500) }),
        Shape({ radius: 7, color: 'white' }),
        Trail({ ticks: 45, widths: [14, 9, 0], colors, additive: true }),
        Emitter({ effect: sparks, perSecond: 30 }),
      );
    }
  },
});
