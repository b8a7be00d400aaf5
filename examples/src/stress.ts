// Sprite stress test: each click adds 10,000 moving sprites.
import { component, defineGame, f32, Sprite, system, Transform, type World } from '@tickwork/engine';

const Velocity = component('Velocity', { x: f32, y: f32 });

function addCrabs(world: World, count: number): void {
  const { random } = world;
  for (let i = 0; i < count; i++) {
    world.spawn(
      Transform({ x: random.range(0, 800), y: random.range(0, 600) }),
      Velocity({ x: random.range(-2, 2), y: random.range(-2, 2) }),
      Sprite({ image: 'crab', frame: i % 2 }),
    );
  }
}

const bounce = system('bounce', (world) => {
  const position = world.store(Transform);
  const velocity = world.store(Velocity);
  for (const crab of world.query(Transform, Velocity)) {
    position.x[crab] += velocity.x[crab];
    position.y[crab] += velocity.y[crab];
    if (position.x[crab] < 0 || position.x[crab] > 800) velocity.x[crab] *= -1;
    if (position.y[crab] < 0 || position.y[crab] > 600) velocity.y[crab] *= -1;
  }
});

export default defineGame({
  background: '#f0d9a0',
  assets: { sprites: { crab: { image: 'crab.png', frames: 2 } } },
  systems: [bounce],
  init: ({ world }) => addCrabs(world, 1000),
  update(_, { world, mouse }) {
    if (mouse.pressed('Left')) addCrabs(world, 10_000);
  },
  draw(_, gfx, { world }) {
    gfx.rect([12, 12, 200, 44], { color: '#000c', cornerRadius: 8 });
    gfx.text(`${world.entityCount} sprites`, [26, 19]);
  },
});
