import {
  audio,
  component,
  defineGame,
  effects,
  f32,
  input,
  Shape,
  system,
  Transform,
} from '@tickwork/engine';

export const Velocity = component('Velocity', { x: f32, y: f32 });

const COLORS = ['#ff6b6b', '#ffd166', '#06d6a0', '#4cc9f0', '#b388ff'];

const throwBalls = system('throw balls', (world) => {
  const { mouse } = input(world);
  const { random } = world;
  if (!mouse.pressed('Left')) return;
  audio(world).play('throw');
  for (let i = 0; i < 20; i++) {
    world.spawn(
      Transform({ x: mouse.x, y: mouse.y }),
      Velocity({ x: random.range(-5, 5), y: random.range(-12, 0) }),
      Shape({ shape: 'circle', radius: random.range(4, 14), color: random.pick(COLORS) }),
    );
  }
});

const fall = system('fall', (world) => {
  const position = world.store(Transform);
  const velocity = world.store(Velocity);
  const { radius } = world.store(Shape);
  for (const ball of world.query(Transform, Velocity, Shape)) {
    velocity.y[ball] += 0.4;
    position.x[ball] += velocity.x[ball];
    position.y[ball] += velocity.y[ball];
    if (position.y[ball] > 600 - radius[ball]) {
      position.y[ball] = 600 - radius[ball];
      velocity.y[ball] *= -0.8;
    }
    if (Math.abs(position.x[ball] - 400) > 420) world.despawn(ball);
  }
});

export default defineGame({
  background: '#1b2030',
  assets: { sounds: { throw: effects.jump() } },
  systems: [throwBalls, fall],
  draw(_, gfx, { world }) {
    gfx.text(`Click to throw. Balls: ${world.query(Velocity).length}`, [24, 20]);
  },
});
