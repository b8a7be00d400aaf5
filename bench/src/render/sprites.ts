import { component, createWorld, f32, system } from '@tickwork/ecs-core';
import { Sprite, Transform } from '@tickwork/render';
import * as Pixi from 'pixi.js';
import { phaserScene, phaserSheet, pixiRenderer, pixiSheet } from './peers.ts';
import {
  DEGREES_PER_FRAME,
  HEIGHT,
  movers,
  type SpriteWork,
  type Stage,
  spriteImage,
  tickworkStage,
  WIDTH,
  wrap,
} from './stage.ts';

const RADIANS_PER_FRAME = (DEGREES_PER_FRAME * Math.PI) / 180;

export function tickworkSprites(work: SpriteWork): Stage {
  const Velocity = component('Velocity', { x: f32, y: f32 });
  const move = system('move', (world) => {
    const { x, y, z, rotation } = world.store(Transform);
    const velocity = world.store(Velocity);
    const { rich } = work;
    const entities = world.query(Transform, Velocity);
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i];
      x[entity] = wrap(x[entity] + velocity.x[entity], WIDTH);
      y[entity] = wrap(y[entity] + velocity.y[entity], HEIGHT);
      if (!rich) continue;
      rotation[entity] += DEGREES_PER_FRAME;
      z[entity] = y[entity];
    }
  });
  const world = createWorld({ systems: [move] });
  for (const { x, y, dx, dy, tint } of movers(work)) {
    world.spawn(Transform({ x, y }), Velocity({ x: dx, y: dy }), Sprite({ image: 'dot', tint }));
  }
  return tickworkStage(world, { dot: spriteImage() });
}

export async function pixiStage(): Promise<{ renderer: Pixi.Renderer; texture: Pixi.Texture }> {
  return { renderer: await pixiRenderer(), texture: pixiSheet(spriteImage(), 1)[0] };
}

export async function pixiSprites(work: SpriteWork): Promise<Stage> {
  const { renderer, texture } = await pixiStage();
  const stage = new Pixi.Container({ sortableChildren: work.rich, interactiveChildren: false });
  const items = movers(work);
  const sprites = items.map(({ x, y, tint }) =>
    stage.addChild(new Pixi.Sprite({ texture, x, y, tint, anchor: 0.5 })),
  );
  return {
    canvas: renderer.canvas,
    frame() {
      for (let i = 0; i < sprites.length; i++) {
        const sprite = sprites[i];
        sprite.position.set(wrap(sprite.x + items[i].dx, WIDTH), wrap(sprite.y + items[i].dy, HEIGHT));
        if (!work.rich) continue;
        sprite.rotation += RADIANS_PER_FRAME;
        sprite.zIndex = sprite.y;
      }
      renderer.render(stage);
    },
  };
}

/** It neither sorts nor culls, so its rich picture differs. */
export async function pixiParticles(work: SpriteWork): Promise<Stage> {
  const { renderer, texture } = await pixiStage();
  const items = movers(work);
  const particles = items.map(
    ({ x, y, tint }) => new Pixi.Particle({ texture, x, y, tint, anchorX: 0.5, anchorY: 0.5 }),
  );
  const stage = new Pixi.ParticleContainer({
    texture,
    dynamicProperties: { position: true, rotation: work.rich },
  });
  for (const particle of particles) stage.addParticle(particle);
  return {
    canvas: renderer.canvas,
    frame() {
      for (let i = 0; i < particles.length; i++) {
        const particle = particles[i];
        particle.x = wrap(particle.x + items[i].dx, WIDTH);
        particle.y = wrap(particle.y + items[i].dy, HEIGHT);
        if (work.rich) particle.rotation += RADIANS_PER_FRAME;
      }
      renderer.render(stage);
    },
  };
}

export async function phaserSprites(work: SpriteWork): Promise<Stage> {
  const scene = await phaserScene();
  const { game } = scene;
  phaserSheet(scene, 'dot', spriteImage(), 1);
  const items = movers(work);
  const images = items.map(({ x, y, tint }) => scene.add.image(x, y, 'dot').setTint(tint));
  return {
    canvas: game.canvas,
    frame() {
      for (let i = 0; i < images.length; i++) {
        const image = images[i];
        image.x = wrap(image.x + items[i].dx, WIDTH);
        image.y = wrap(image.y + items[i].dy, HEIGHT);
        if (!work.rich) continue;
        image.rotation += RADIANS_PER_FRAME;
        image.depth = image.y;
      }
      game.step(performance.now(), 16);
    },
  };
}
