// The crowds of the group `scenes`, flashing under a bloom. A parent's flash reaches all of its children.
import { Bloom, Flash } from '@tickwork/render/effects';
import Phaser from 'phaser';
import * as Pixi from 'pixi.js';
import type { Stage } from '../render/stage.ts';
import type { CrowdWork } from '../scenes/crowd.ts';
import { phaserCrowd, pixiCrowd } from '../scenes/peer-crowds.ts';
import { tickworkCrowd } from '../scenes/tickwork-crowd.ts';
import { addPixiBloom, type FlashWork, flasher, THRESHOLD, whiteTexture } from './flashes.ts';

type Work = CrowdWork & FlashWork;

const WHITE = 0xffffff;

function flashing(crowd: Stage, count: number, setFlash: (index: number, on: boolean) => void): Stage {
  const flash = flasher(count, setFlash);
  return {
    ...crowd,
    frame() {
      flash();
      crowd.frame();
    },
  };
}

export function tickworkFlashingCrowd(work: Work): Stage {
  const crowd = tickworkCrowd(work);
  const { world, movers } = crowd;
  if (work.bloom) world.spawn(Bloom({ threshold: THRESHOLD }));
  return flashing(crowd, work.count, (i, on) => {
    if (on) world.add(movers[i], Flash);
    else world.remove(movers[i], Flash);
  });
}

export async function pixiFlashingCrowd(work: Work): Promise<Stage> {
  const crowd = await pixiCrowd(work);
  if (work.bloom) addPixiBloom(crowd.stage);
  const white = whiteTexture();
  const spritesOf = (item: Pixi.Container): Pixi.Sprite[] =>
    item instanceof Pixi.Sprite ? [item] : item.children.flatMap(spritesOf);
  const parts = crowd.movers.map((mover) =>
    spritesOf(mover).map((sprite) => ({ sprite, texture: sprite.texture, tint: sprite.tint })),
  );
  return flashing(crowd, work.count, (i, on) => {
    for (const { sprite, texture, tint } of parts[i]) {
      sprite.texture = on ? white : texture;
      if (tint !== WHITE) sprite.tint = on ? WHITE : tint;
    }
  });
}

export async function phaserFlashingCrowd(work: Work): Promise<Stage> {
  const crowd = await phaserCrowd(work);
  if (work.bloom) Phaser.Actions.AddEffectBloom(crowd.scene.cameras.main, { threshold: THRESHOLD });
  const imagesOf = (item: Phaser.GameObjects.GameObject): Phaser.GameObjects.Image[] =>
    item instanceof Phaser.GameObjects.Container
      ? item.list.flatMap(imagesOf)
      : [item as Phaser.GameObjects.Image];
  const parts = crowd.movers.map((mover) => imagesOf(mover).map((image) => ({ image, tint: image.tint })));
  return flashing(crowd, work.count, (i, on) => {
    for (const { image, tint } of parts[i]) {
      image.setTintMode(on ? Phaser.TintModes.FILL : Phaser.TintModes.MULTIPLY);
      if (tint !== WHITE) image.setTint(on ? WHITE : tint);
    }
  });
}
