import { createRandom, type Random } from '@tickwork/ecs-core';
import { HEIGHT, WIDTH } from '../render/stage.ts';

export interface CrowdWork {
  /** How many figures move. */
  count: number;
  /** How many images there are (8), and the side of each of their frames (8). All are drawn about 8 pixels wide. */
  images?: number;
  side?: number;
  /** How many figures, picked at random, give way to new ones in each frame. */
  churn?: number;
  /** How many children each figure has, how many each of those has, and so on. Only the last generation shows. */
  generations?: number[];
  /** How many more stand still, over a hundred times the view's area. */
  still?: number;
  /** With a random image, frame, scale, turn, flip, opacity and tint for each, in place of the images in turn. */
  varied?: boolean;
}

export interface Figure {
  x: number;
  y: number;
  dx: number;
  dy: number;
  image: number;
  frame: number;
  scale: number;
  degrees: number;
  flip: boolean;
  tint: number;
  opacity: number;
  children: Figure[];
}

/** What changes in one frame. Figures are known by their slots, which are also their order of drawing. */
export interface Turnover {
  leaving: number[];
  arriving: { slot: number; figure: Figure }[];
}

/** The same scene for every contender. */
export interface Crowd {
  /** Horizontal strips of `frames` squares. */
  images: ImageData[];
  frames: number;
  still: Figure[];
  movers: Figure[];
  /** One for each frame, if there is churn. */
  turnovers: Turnover[];
}

const PLANNED_FRAMES = 400;

/** Each image has colours of its own, in blocks, so that a wrong image, frame or flip shows. */
export function blockImage(seed: number, side: number, frames: number): ImageData {
  const image = new ImageData(side * frames, side);
  const words = new Uint32Array(image.data.buffer);
  const random = createRandom(seed);
  const colors = Array.from({ length: frames * 4 }, () => random.u32() | 0xff202020);
  for (let i = 0; i < words.length; i++) {
    const column = Math.floor(((i % image.width) * 2) / side);
    words[i] = colors[column * 2 + (i < words.length / 2 ? 0 : 1)];
  }
  return image;
}

/** A slot is used again two frames after it was left, as an entity's id is, so that all draw in the same order. */
export function planSlots(
  count: number,
  churn: number,
  random: Random,
): { leaving: number[]; arriving: number[] }[] {
  const living = Array.from({ length: count }, (_, slot) => slot);
  const plan: ReturnType<typeof planSlots> = [];
  for (let frame = 0; frame < PLANNED_FRAMES && churn > 0; frame++) {
    const leaving = Array.from({ length: churn }, () => {
      const index = random.int(0, living.length - 1);
      const slot = living[index];
      living[index] = living[living.length - 1];
      living.pop();
      return slot;
    });
    const arriving =
      plan[frame - 2]?.leaving.toSorted((a, b) => a - b) ??
      Array.from({ length: churn }, (_, i) => count + frame * churn + i);
    living.push(...arriving);
    plan.push({ leaving, arriving });
  }
  return plan;
}

export function crowdOf(work: CrowdWork): Crowd {
  const { count, images = 8, side = 8, churn = 0, generations = [], still = 0, varied = false } = work;
  const random = createRandom(1);
  const frames = varied ? 4 : 1;
  let made = 0;
  const figure = (x: number, y: number, generation: number): Figure => ({
    x,
    y,
    dx: random.int(-3, 3),
    dy: random.int(-3, 3),
    image: varied ? random.int(0, images - 1) : made++ % images,
    frame: random.int(0, frames - 1),
    scale: varied ? random.range(0.6, 1.5) : 8 / side,
    degrees: varied && random.chance(0.5) ? random.int(0, 359) : 0,
    flip: varied && random.chance(0.5),
    tint: varied ? (random.u32() >>> 8) | 0x808080 : 0xffffff,
    opacity: varied ? random.pick([1, 0.6]) : 1,
    children: Array.from({ length: generations[generation] ?? 0 }, () =>
      figure(random.int(-12, 12), random.int(-12, 12), generation + 1),
    ),
  });
  const within = (views: number): Figure =>
    figure(random.int(0, WIDTH * views - 1), random.int(0, HEIGHT * views - 1), 0);
  return {
    images: Array.from({ length: images }, (_, i) => blockImage(i, side, frames)),
    frames,
    still: Array.from({ length: still }, () => within(10)),
    movers: Array.from({ length: count }, () => within(1)),
    turnovers: planSlots(count, churn, random).map(({ leaving, arriving }) => ({
      leaving,
      arriving: arriving.map((slot) => ({ slot, figure: within(1) })),
    })),
  };
}
