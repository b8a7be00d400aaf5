import {
  component,
  type Entity,
  f64,
  obj,
  type Plugin,
  system,
  type World,
  without,
} from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { AnimationEnded, Sprite } from '@tickwork/render';
import { type ArtData, type Clip, convertedData } from '../../assets/converted.ts';
import { gameOf } from '../../game/game-of.ts';
import { Time } from '../../game/time.ts';
import { requirePlugin } from '../require-plugin.ts';
import { Paused } from '../scenes.ts';

export const Playing = /* @__PURE__ */ component('Clip', {
  clip: /* @__PURE__ */ obj<Clip>(),
  elapsedMs: f64,
});

/**
 * Plays the tag of this name in the art of the entity's Sprite, unless it is playing already. It loops by default,
 * unless the tag says how many times it repeats.
 */
export function playClip(
  world: World,
  entity: Entity,
  name: string,
  {
    loop,
  }: {
    /** Whether it repeats; by default, as the tag says. */
    loop?: boolean;
  } = {},
): void {
  requirePlugin(world, { system: 'clips', plugin: 'clips()' });
  const { image } = world.get(entity, Sprite);
  const { clips = [], pivots } = convertedData<ArtData>(gameOf(world).assets, image);
  const clip = clips.find((it) => it.name === name);
  if (!clip)
    throw new Error(
      unknownName(
        `tag of "${image}"`,
        name,
        clips.map((it) => it.name),
      ),
    );
  const current = world.has(entity, Playing) ? world.get(entity, Playing).clip : undefined;
  if (current?.name === name && current.image === image) return;
  const { steps, ...round } = clip;
  const once = !(loop ?? !clip.once);
  world.add(
    entity,
    Playing({ clip: { ...round, image, once, ...(once && steps && { steps }), ...(pivots && { pivots }) } }),
  );
}

function sumOfFirst(durationsMs: readonly number[], count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += durationsMs[i];
  return sum;
}

function advance(world: World): void {
  const sprite = world.store(Sprite);
  const { clip, elapsedMs } = world.store(Playing);
  const { tickMs } = world.resource(Time);
  for (const entity of world.query(Sprite, Playing, without(Paused))) {
    const { frames, durationsMs, once, steps = frames.length, pivots } = clip[entity] as Clip;
    const roundMs = sumOfFirst(durationsMs, frames.length);
    const totalMs =
      roundMs * Math.floor(steps / frames.length) + sumOfFirst(durationsMs, steps % frames.length);
    let left = (elapsedMs[entity] + 1e-6) % roundMs;
    let index = 0;
    while (index < frames.length - 1 && left >= durationsMs[index]) left -= durationsMs[index++];
    elapsedMs[entity] += tickMs;
    const ended = once && elapsedMs[entity] + 1e-6 >= totalMs;
    const frame = frames[ended ? (steps - 1) % frames.length : index];
    sprite.frame[entity] = frame;
    if (pivots) {
      sprite.anchorX[entity] = pivots[frame]?.[0] ?? 0.5;
      sprite.anchorY[entity] = pivots[frame]?.[1] ?? 0.5;
    }
    if (!ended) continue;
    world.remove(entity, Playing);
    world.emit(AnimationEnded, entity);
  }
}

/** Runs `playClip`. */
export const clips = (): Plugin => ({
  name: 'clips',
  systems: [system('clips', advance, { stage: 'last' })],
});
