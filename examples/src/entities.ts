// Entities: components, a system, and children that move with their parents.
import { ChildOf, component, defineGame, type Entity, f32, Shape, system, Transform } from '@tickwork/engine';

const Spin = component('Spin', { degreesPerTick: f32(1) });

const spin = system('spin', (world) => {
  const { rotation } = world.store(Transform);
  const { degreesPerTick } = world.store(Spin);
  for (const entity of world.query(Transform, Spin))
    rotation[entity] = (rotation[entity] + degreesPerTick[entity]) % 360;
});

export default defineGame({
  background: '#0d1020',
  systems: [spin],
  init({ world }) {
    function orbit(parent: Entity, distance: number, radius: number, color: string): Entity {
      const path = Shape({ shape: 'circle', radius: distance, thickness: 1, color: '#ffffff30' });
      const arm = world.spawn(ChildOf({ parent }), Transform, Spin({ degreesPerTick: 100 / distance }), path);
      return world.spawn(
        ChildOf({ parent: arm }),
        Transform({ x: distance }),
        Shape({ shape: 'circle', radius, color }),
      );
    }
    const sun = world.spawn(
      Transform({ x: 400, y: 300 }),
      Shape({ shape: 'circle', radius: 44, color: 'gold' }),
    );
    orbit(sun, 100, 10, 'tan');
    orbit(orbit(sun, 200, 18, 'dodgerblue'), 44, 6, 'silver');
    orbit(sun, 280, 13, 'tomato');
  },
});
