// Rewind: click to add a marble. Then press F2 for the inspector, and drag its timeline back.
import { defineGame, Shape, Transform, type World } from '@tickwork/engine';
import { Body, Collider, Lifetime, physics, Solid, timers, Velocity } from '@tickwork/engine/kit';

function dropMarble(world: World, x: number, y: number, color: string): void {
  world.spawn(
    Transform({ x, y }),
    Shape({ radius: 10, color }),
    Collider({ radius: 10 }),
    Velocity,
    Body({ bounce: 0.55 }),
    Lifetime({ ticks: 600 }),
  );
}

export default defineGame({
  background: '#1b2030',
  plugins: [physics({ gravity: 700 }), timers()],
  init({ world }) {
    for (let row = 0; row < 8; row++) {
      for (let column = 0; column < 12; column++) {
        const place = { x: 54 + column * 60 + (row % 2) * 30, y: 130 + row * 58 };
        world.spawn(Transform(place), Shape({ radius: 7, color: '#56618a' }), Collider({ radius: 7 }), Solid);
      }
    }
  },
  update(_, { world, mouse, random }) {
    const hue = world.ticks % 360;
    if (world.ticks % 8 === 0) dropMarble(world, random.range(300, 500), -10, `hsl(${hue} 90% 65%)`);
    if (mouse.pressed('Left')) dropMarble(world, mouse.x, mouse.y, 'white');
  },
  draw: (_, gfx, { world }) => gfx.text(`Tick ${world.ticks}`, [24, 20]),
});
