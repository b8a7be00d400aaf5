import type { Tag } from './document.ts';

/**
 * The frame that a tag shows at a step of its playing, from 0, or undefined once its repeats are over. As in
 * Aseprite, each way of a ping-pong is one repeat, and the frame at a turn shows once.
 */
export function frameAtStep({ from, to, direction, repeat }: Tag, step: number): number | undefined {
  const last = to - from;
  const bounces = direction.startsWith('pingpong') && last > 0;
  if (repeat > 0 && step >= (bounces ? last * repeat + 1 : (last + 1) * repeat)) return undefined;
  const offset = bounces ? last - Math.abs((step % (2 * last)) - last) : step % (last + 1);
  return direction.endsWith('reverse') ? to - offset : from + offset;
}
