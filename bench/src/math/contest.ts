import * as exact from '@tickwork/ecs-core/math';
import { race } from '../timing.ts';

const COUNT = 50_000;

/** Arguments as games have them: on both sides of 0 where that is allowed, and over a few powers of ten. */
function argument(name: string): number {
  const sign = Math.random() < 0.5 ? -1 : 1;
  if (/^(asin|acos|atanh)$/.test(name)) return sign * Math.random();
  const size = Math.random() * [1, 6, 100][Math.floor(Math.random() * 3)];
  return name === 'acosh' ? 1 + size : /^(log|pow)/.test(name) ? size : sign * size;
}

/** Each function's time over that of the engine's own. */
export function measure(): Record<string, number> {
  const ratios: Record<string, number> = {};
  for (const [name, ours] of Object.entries(exact)) {
    const xs = Float64Array.from({ length: COUNT }, () => argument(name));
    const ys = Float64Array.from({ length: COUNT }, () => Math.random() * 8 - 4);
    const second = /^(pow|atan2|hypot)$/.test(name) ? ', ys[i]' : '';
    // Each contender has a loop of its own, as it would in a game.
    const loop = (callee: string): (() => number) =>
      new Function(
        name,
        'xs',
        'ys',
        `return () => { let sum = 0; for (let i = 0; i < xs.length; i++) sum += ${callee}(xs[i]${second}); return sum; }`,
      )(ours, xs, ys);
    const times = race({ exact: loop(name), native: loop(`Math.${name}`) }, { warmUp: 10 });
    ratios[name] = times.exact / times.native;
  }
  return ratios;
}
