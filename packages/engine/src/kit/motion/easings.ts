import { rotate } from '@tickwork/render';

/** The renderer's cosine gives the same bits in every browser, which Math.cos doesn't. */
const cosine = (degrees: number): number => rotate(degrees)[0][0];

function bounce(t: number): number {
  const x = (1 - t) * 2.75;
  const [middle, depth] = x < 1 ? [0, 1] : x < 2 ? [1.5, 0.25] : x < 2.5 ? [2.25, 0.0625] : [2.625, 0.015625];
  return depth - (x - middle) * (x - middle);
}

const CURVES = {
  quad: (t: number) => t * t,
  cubic: (t: number) => t * t * t,
  quart: (t: number) => t * t * t * t,
  sine: (t: number) => 1 - cosine(t * 90),
  circ: (t: number) => 1 - Math.sqrt(1 - t * t),
  back: (t: number) => t * t * (2.7 * t - 1.7),
  elastic: (t: number) => t * t * t * t * cosine((1 - t) * 1170),
  bounce,
};

/** The name of an easing, such as `quadOut`. */
export type Easing = 'linear' | `${keyof typeof CURVES}${'In' | 'Out' | 'InOut'}`;

/** Eases a fraction, which is first held between 0 and 1. */
export function ease(easing: Easing, fraction: number): number {
  const t = Math.min(Math.max(fraction, 0), 1);
  if (easing === 'linear') return t;
  const [, name = '', ends] = /^([a-z]+)(In|Out|InOut)$/.exec(easing) ?? [];
  if (!Object.hasOwn(CURVES, name))
    throw new Error(
      `Unknown easing "${easing}". Use linear, or In, Out or InOut after ${Object.keys(CURVES).join(', ')}.`,
    );
  const curve = CURVES[name as keyof typeof CURVES];
  if (t === 0 || t === 1) return t;
  if (ends === 'In') return curve(t);
  if (ends === 'Out') return 1 - curve(1 - t);
  return t < 0.5 ? curve(t * 2) / 2 : 1 - curve(2 - t * 2) / 2;
}
