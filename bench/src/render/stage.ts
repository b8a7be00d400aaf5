import { createRandom, type RgbaImage, type World } from '@tickwork/ecs-core';
import { createRenderer, rememberPositions, type Sheet } from '@tickwork/render';

export const WIDTH = 800;
export const HEIGHT = 600;

/** One contender's scene. */
export interface Stage {
  readonly canvas: HTMLCanvasElement;
  /** Moves everything by a step, and draws. */
  frame(): void;
  drawCalls?(): number;
}

export interface SpriteWork {
  count: number;
  /** With rotation, tint, and a depth that follows y. */
  rich: boolean;
}

export interface Mover {
  x: number;
  y: number;
  dx: number;
  dy: number;
  tint: number;
}

/** The same start for every contender. Speeds are exact in 32-bit floats; plain sprites keep to whole pixels. */
export function movers({ count, rich }: SpriteWork): Mover[] {
  const random = createRandom(1);
  const grain = rich ? 1024 : 1;
  const between = (min: number, max: number): number => random.int(min * grain, max * grain) / grain;
  return Array.from({ length: count }, () => ({
    x: between(0, WIDTH - 1),
    y: between(0, HEIGHT - 1),
    dx: between(-3, 3),
    dy: between(-3, 3),
    tint: rich ? random.u32() >>> 8 : 0xffffff,
  }));
}

export const wrap = (value: number, limit: number): number =>
  value < 0 ? value + limit : value >= limit ? value - limit : value;

export const DEGREES_PER_FRAME = 7;

/** An 8×8 sprite with a different colour in each pixel. */
export function spriteImage(): ImageData {
  const image = new ImageData(8, 8);
  for (let i = 0; i < 64; i++) image.data.set([40 + (i % 8) * 30, 40 + (i >> 3) * 30, 200, 255], i * 4);
  return image;
}

export function canvasOf(image: ImageData): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

/** Ticks and draws a world, as the engine's loop does. */
export function tickworkStage(world: World, images: Record<string, RgbaImage | Sheet>): Stage {
  const renderer = createRenderer(document.body);
  for (const [name, image] of Object.entries(images)) renderer.addImage(name, image);
  return {
    canvas: renderer.canvas,
    frame() {
      rememberPositions(world);
      world.tick();
      // Just short of 1 pays for interpolation, and still draws the peers' picture.
      renderer.render(world, { alpha: 1 - 1e-9 });
    },
    drawCalls: () => renderer.stats.drawCalls,
  };
}
