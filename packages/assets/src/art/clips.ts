import type { ArtData, Clip } from '../format/converted.ts';

const DEFAULT_MS = 100;

/** A clip without its timing. */
export type Sequence = Omit<Clip, 'durationsMs'>;

/** As Aseprite has it. In its JSON, `repeat` is a string. */
export interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction?: string;
  readonly repeat?: number | string;
}

export function sequenceOf(
  { name, from, to, direction = 'forward', repeat }: Tag,
  frameCount: number,
): Sequence {
  if (!(from >= 0 && from <= to && to < frameCount))
    throw new Error(`the tag "${name}" names a frame that isn't there`);
  const pass = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  if (direction.endsWith('reverse')) pass.reverse();
  const times = Math.floor(Number(repeat)) || 0;
  const once = times > 0 ? { once: true } : {};
  if (!direction.startsWith('pingpong') || pass.length === 1)
    return { name, frames: pass, ...once, ...(times > 1 && { steps: pass.length * times }) };
  // Each way counts as one time, and the frame at a turn shows once.
  const steps = (pass.length - 1) * (times || 2) + 1;
  return { name, frames: [...pass, ...pass.slice(1, -1).reverse()], ...once, steps };
}

/** Art without tags of its own has this one, of all its frames. */
export const idle = (frameCount: number): Sequence =>
  sequenceOf({ name: 'idle', from: 0, to: frameCount - 1 }, frameCount);

export function artData(givenMs: readonly (number | undefined)[], sequences: readonly Sequence[]): ArtData {
  const durations = givenMs.map((ms) => (Number(ms) > 0 ? Number(ms) : DEFAULT_MS));
  let totalMs = 0;
  const endsMs = durations.map((ms) => {
    totalMs += ms;
    return totalMs;
  });
  return {
    clips: sequences.map(({ name, frames, ...ending }) => ({
      name,
      frames,
      durationsMs: frames.map((frame) => durations[frame]),
      ...ending,
    })),
    loop: { durationSeconds: totalMs / 1000, ends: endsMs.map((ms) => ms / totalMs) },
  };
}
