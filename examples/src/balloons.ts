// Balloons: a timer releases them and tweens lift them. Click one for particles and a shake.
import { ChildOf, defineGame, effects, event, Shape, Transform, type World } from '@tickwork/engine';
import * as kit from '@tickwork/engine/kit';

const Release = event('Release');
const COLORS = ['#ff5d73', '#ffc857', '#5fd3a6', '#9d8cff'];

const confetti: kit.ParticleEffect = {
  name: 'confetti',
  colors: ['white', '#ffc857', '#ff5d73'],
  sizes: [12, 8, 0],
  lifeTicks: [25, 55],
  speed: [80, 380],
  gravity: 600,
};

function releaseBalloon(world: World): void {
  const x = world.random.range(60, 700);
  const balloon = world.spawn(
    Transform({ x, y: 650, scaleX: 0.85 }),
    Shape({ radius: 44, color: world.random.pick(COLORS) }),
    kit.Collider({ radius: 44 }),
    kit.Lifetime({ ticks: 300 }),
  );
  world.spawn(
    ChildOf({ parent: balloon }),
    Transform({ y: 80, z: -1 }),
    Shape({ width: 2, height: 80, color: 'white' }),
  );
  const sway = [
    { to: { x: x + 40 }, ticks: 50 },
    { to: { x }, ticks: 50 },
  ];
  kit.tween(world, balloon, Transform, { to: { y: -130 }, ticks: 300, easing: 'sineOut' });
  kit.tween(world, balloon, Transform, sway, { repeat: Infinity });
}

export default defineGame({
  background: '#27407a',
  assets: { sounds: { pop: effects.hit() } },
  plugins: [kit.timers(), kit.tweens(), kit.particles(), kit.cameraRig()],
  init({ world }) {
    kit.every(world, 20, Release);
  },
  update(_, { world, mouse, audio }) {
    if (world.read(Release).length > 0) releaseBalloon(world);
    const balloon = mouse.pressed('Left') && kit.pick(world);
    if (!balloon) return;
    kit.burst(world, confetti, kit.positionOf(world, balloon), 60);
    kit.shake(world, 8);
    audio.play('pop');
    world.despawn(balloon);
  },
});
