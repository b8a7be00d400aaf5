import Phaser from 'phaser';
import * as Pixi from 'pixi.js';
import { canvasOf, HEIGHT, WIDTH } from './stage.ts';

export async function pixiRenderer(): Promise<Pixi.Renderer> {
  const renderer = await Pixi.autoDetectRenderer({
    width: WIDTH,
    height: HEIGHT,
    preference: 'webgl',
    antialias: false,
  });
  document.body.append(renderer.canvas);
  return renderer;
}

/** The frames of a horizontal strip. */
export function pixiSheet(image: ImageData, frames: number): Pixi.Texture[] {
  const source = new Pixi.CanvasSource({ resource: canvasOf(image), scaleMode: 'nearest' });
  const width = image.width / frames;
  return Array.from(
    { length: frames },
    (_, i) => new Pixi.Texture({ source, frame: new Pixi.Rectangle(i * width, 0, width, image.height) }),
  );
}

/** A scene whose game draws only when it is stepped. */
export async function phaserScene(): Promise<Phaser.Scene> {
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      banner: false,
      audio: { noAudio: true },
      render: { antialias: false, antialiasGL: false },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  scene.game.loop.stop();
  return scene;
}

/** Adds a horizontal strip, with its frames numbered from 0, and returns its key. */
export function phaserSheet(scene: Phaser.Scene, key: string, image: ImageData, frames: number): string {
  const texture = scene.textures.addCanvas(key, canvasOf(image));
  const width = image.width / frames;
  for (let i = 0; i < frames; i++) texture?.add(i, 0, i * width, 0, width, image.height);
  return key;
}
