import { createRenderer, createWorld, Drawing, type ParticlesNode, type World } from '@tickwork/engine';
import { burst, particles } from '@tickwork/engine/kit';
import * as Pixi from 'pixi.js';
import { pixiStage } from '../render/sprites.ts';
import { HEIGHT, type Stage, spriteImage, WIDTH } from '../render/stage.ts';

function cloud(): World {
  const world = createWorld({ plugins: [particles()] });
  const look = { name: 'cloud', image: 'dot', colors: ['white', 'orange'], sizes: [4, 2] };
  burst(
    world,
    { ...look, lifeTicks: [100, 200], speed: [5, 30], spread: [WIDTH - 40, HEIGHT - 40] },
    [WIDTH / 2, HEIGHT / 2],
    100_000,
  );
  return world;
}

export function tickworkEmitter(): Stage {
  const world = cloud();
  const renderer = createRenderer(document.body);
  renderer.addImage('dot', spriteImage());
  return {
    canvas: renderer.canvas,
    frame() {
      world.tick();
      renderer.render(world);
    },
  };
}

/** The same particles, with colour and size from the same tables. */
export async function pixiEmitter(): Promise<Stage> {
  const { renderer, texture } = await pixiStage();
  const world = cloud();
  const { data, count, colors, sizes } = world.get(world.query(Drawing)[0], Drawing).node as ParticlesNode;
  const packed = colors.map((tint) => new Pixi.Particle({ texture, tint }).color);
  const stage = new Pixi.ParticleContainer({
    texture,
    dynamicProperties: { position: true, vertex: true, color: true },
  });
  const all = Array.from(
    { length: count },
    (_, i) => new Pixi.Particle({ texture, x: data[i * 6], y: data[i * 6 + 1], anchorX: 0.5, anchorY: 0.5 }),
  );
  for (const particle of all) stage.addParticle(particle);
  return {
    canvas: renderer.canvas,
    frame() {
      for (let i = 0; i < count; i++) {
        const particle = all[i];
        const step = ((++data[i * 6 + 4] / data[i * 6 + 5]) * (colors.length - 0.001)) | 0;
        particle.x += data[i * 6 + 2];
        particle.y += data[i * 6 + 3];
        particle.scaleX = particle.scaleY = sizes[step] / 8;
        particle.color = packed[step];
      }
      renderer.render(stage);
    },
  };
}
