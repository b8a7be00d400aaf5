import { createRandom, createWorld, type Entity } from '@tickwork/ecs-core';
import { createRenderer, rememberPositions, Sprite, Transform } from '@tickwork/render';
import { Bloom, Flash } from '@tickwork/render/effects';
import Phaser from 'phaser';
import * as Pixi from 'pixi.js';
import { AdvancedBloomFilter } from 'pixi-filters';
import { phaserScene } from '../render/peers.ts';
import { pixiStage } from '../render/sprites.ts';
import { canvasOf, HEIGHT, movers, type Stage, spriteImage, WIDTH, wrap } from '../render/stage.ts';

export interface FlashWork {
  bloom: boolean;
  /** For Tickwork: every sprite has a Flash all along, whose amount is set, and none is added or removed. */
  standing?: boolean;
}

const COUNT = 20_000;
const PERIOD = 60;
const FLASH_FRAMES = 6;
export const THRESHOLD = 0.6;

/** Each of `count` flashes for a tenth of the time, starting at a moment of its own. */
export function flasher(count: number, setFlash: (index: number, on: boolean) => void): () => void {
  const random = createRandom(3);
  const byPhase = Array.from({ length: PERIOD }, (): number[] => []);
  for (let i = 0; i < count; i++) byPhase[random.int(0, PERIOD - 1)].push(i);
  let frame = 0;
  return () => {
    frame++;
    for (const index of byPhase[frame % PERIOD]) setFlash(index, false);
    for (const index of byPhase[(frame + FLASH_FRAMES) % PERIOD]) setFlash(index, true);
  };
}

export function tickworkFlashes({ bloom, standing }: FlashWork): Stage {
  const world = createWorld();
  const items = movers({ count: COUNT, rich: false });
  const sprites: Entity[] = items.map(({ x, y }) =>
    world.spawn(Transform({ x, y }), Sprite({ image: 'dot' })),
  );
  if (standing) for (const sprite of sprites) world.add(sprite, Flash({ amount: 0 }));
  if (bloom) world.spawn(Bloom({ threshold: THRESHOLD }));
  const flash = flasher(COUNT, (i, on) => {
    if (standing) world.store(Flash).amount[sprites[i]] = on ? 1 : 0;
    else if (on) world.add(sprites[i], Flash);
    else world.remove(sprites[i], Flash);
  });
  const renderer = createRenderer(document.body);
  renderer.addImage('dot', spriteImage());
  return {
    canvas: renderer.canvas,
    drawCalls: () => renderer.stats.drawCalls,
    frame() {
      rememberPositions(world);
      const { x, y } = world.store(Transform);
      for (let i = 0; i < sprites.length; i++) {
        x[sprites[i]] = wrap(x[sprites[i]] + items[i].dx, WIDTH);
        y[sprites[i]] = wrap(y[sprites[i]] + items[i].dy, HEIGHT);
      }
      flash();
      world.tick();
      renderer.render(world, { alpha: 1 - 1e-9 });
    },
  };
}

/** A filter on each of 2,000 sprites would be 2,000 passes. A white copy of the image is PixiJS's fastest flash. */
export function whiteTexture(): Pixi.Texture {
  const image = new ImageData(8, 8);
  image.data.fill(255);
  return Pixi.Texture.from(canvasOf(image));
}

export function addPixiBloom(stage: Pixi.Container): void {
  stage.filters = [new AdvancedBloomFilter({ threshold: THRESHOLD })];
  stage.filterArea = new Pixi.Rectangle(0, 0, WIDTH, HEIGHT);
}

export async function pixiFlashes({ bloom }: FlashWork): Promise<Stage> {
  const { renderer, texture } = await pixiStage();
  const white = whiteTexture();
  const stage = new Pixi.Container({ interactiveChildren: false });
  if (bloom) addPixiBloom(stage);
  const items = movers({ count: COUNT, rich: false });
  const sprites = items.map(({ x, y }) => stage.addChild(new Pixi.Sprite({ texture, x, y, anchor: 0.5 })));
  const flash = flasher(COUNT, (i, on) => {
    sprites[i].texture = on ? white : texture;
  });
  return {
    canvas: renderer.canvas,
    frame() {
      for (let i = 0; i < sprites.length; i++) {
        const sprite = sprites[i];
        sprite.position.set(wrap(sprite.x + items[i].dx, WIDTH), wrap(sprite.y + items[i].dy, HEIGHT));
      }
      flash();
      renderer.render(stage);
    },
  };
}

export async function phaserFlashes({ bloom }: FlashWork): Promise<Stage> {
  const scene = await phaserScene();
  scene.textures.addCanvas('dot', canvasOf(spriteImage()));
  if (bloom) Phaser.Actions.AddEffectBloom(scene.cameras.main, { threshold: THRESHOLD });
  const items = movers({ count: COUNT, rich: false });
  const images = items.map(({ x, y }) => scene.add.image(x, y, 'dot'));
  const flash = flasher(COUNT, (i, on) =>
    images[i].setTintMode(on ? Phaser.TintModes.FILL : Phaser.TintModes.MULTIPLY),
  );
  return {
    canvas: scene.game.canvas,
    frame() {
      for (let i = 0; i < images.length; i++) {
        images[i].x = wrap(images[i].x + items[i].dx, WIDTH);
        images[i].y = wrap(images[i].y + items[i].dy, HEIGHT);
      }
      flash();
      scene.game.step(performance.now(), 16);
    },
  };
}
