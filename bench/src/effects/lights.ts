import { createRandom, createWorld } from '@tickwork/ecs-core';
import { createRenderer, Shape, Sprite, Transform } from '@tickwork/render';
import { Ambient, CastsShadow, Light } from '@tickwork/render/effects';
import { HEIGHT, movers, type Stage, spriteImage, WIDTH, wrap } from '../render/stage.ts';

export interface LightWork {
  lights: number;
  edges: number;
}

const BOXES = 250;

/** Moving lights over 2,000 sprites and 250 turning boxes, of which the first cast shadows with their four edges. */
export function tickworkLights({ lights, edges }: LightWork): Stage {
  const world = createWorld();
  const random = createRandom(2);
  const items = movers({ count: 2000 + lights, rich: false });
  const moving = items.map(({ x, y }, i) =>
    world.spawn(
      Transform({ x, y }),
      i < 2000 ? Sprite({ image: 'dot' }) : Light({ radius: 150, color: `hsl(${i * 47} 80% 60%)` }),
    ),
  );
  const boxes = Array.from({ length: BOXES }, (_, i) => {
    const place = Transform({ x: random.range(0, WIDTH), y: random.range(0, HEIGHT), rotation: i });
    const box = world.spawn(place, Shape({ width: 14, height: 10, color: 'tan' }));
    if (i * 4 < edges) world.add(box, CastsShadow);
    return box;
  });
  if (lights > 0) world.spawn(Ambient);
  const renderer = createRenderer(document.body);
  renderer.addImage('dot', spriteImage());
  return {
    canvas: renderer.canvas,
    frame() {
      const { x, y, rotation } = world.store(Transform);
      for (let i = 0; i < moving.length; i++) {
        x[moving[i]] = wrap(x[moving[i]] + items[i].dx, WIDTH);
        y[moving[i]] = wrap(y[moving[i]] + items[i].dy, HEIGHT);
      }
      for (const box of boxes) rotation[box]++;
      world.tick();
      renderer.render(world, { background: 'grey' });
    },
  };
}
