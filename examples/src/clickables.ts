// Clickable sprites: hover, click to turn, and drag into the circle. None has a collider.
import { defineGame, Shape, Sprite, system, Text, Transform } from '@tickwork/engine';
import { Clickable, Clicked, clickables, Dropped, Hovered } from '@tickwork/engine/ui';

const grow = system('grow under the pointer', (world) => {
  for (const item of world.query(Clickable, Sprite)) {
    const scale = world.has(item, Hovered) ? 9 : 8;
    world.set(item, Transform, { scaleX: scale, scaleY: scale });
  }
});

const turn = system('turn when clicked', (world) => {
  for (const { entity } of world.read(Clicked)) world.store(Transform).rotation[entity] += 45;
});

const collect = system('collect what is dropped', (world) => {
  for (const { entity, onto } of world.read(Dropped)) {
    if (onto && world.has(onto, Shape)) world.despawn(entity);
  }
});

export default defineGame({
  background: '#2a3148',
  assets: { sprites: { items: { image: 'ui/items.png', frames: 6 } } },
  plugins: [clickables()],
  systems: [grow, turn, collect],
  init({ world }) {
    world.spawn(Transform({ x: 400, y: 420 }), Shape({ radius: 110, color: '#1a1f35' }), Clickable());
    world.spawn(Transform({ x: 400, y: 420 }), Text({ text: 'Drop here', color: '#8a93b8' }));
    for (let frame = 0; frame < 6; frame++) {
      world.spawn(
        Transform({ x: 100 + frame * 120, y: 150, z: 1 }),
        Sprite({ image: 'items', frame }),
        Clickable({ draggable: true }),
      );
    }
  },
});
