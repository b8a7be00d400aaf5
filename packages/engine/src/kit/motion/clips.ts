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

/** Plays the tag of this name in the art of the entity's Sprite, unless it is playing already. */
export function playClip(world: World, entity: Entity, name: string, { loop = true } = {}): void {
  requirePlugin(world, { system: 'clips', plugin: 'clips()' });
  const { image } = world.get(entity, Sprite);
  const { clips = [] } = convertedData<ArtData>(gameOf(world).assets, image);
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
  if (current?.name !== name || current.image !== image)
    world.add(entity, Playing({ clip: { ...clip, image, once: !loop } }));
}

function advance(world: World): void {
  const { frame } = world.store(Sprite);
  const { clip, elapsedMs } = world.store(Playing);
  const { tickMs } = world.resource(Time);
  for (const entity of world.query(Sprite, Playing, without(Paused))) {
    const { frames, durationsMs, once } = clip[entity] as Clip;
    const totalMs = durationsMs.reduce((sum, ms) => sum + ms, 0);
    let left = (elapsedMs[entity] + 1e-6) % totalMs;
    let index = 0;
    while (index < frames.length - 1 && left >= durationsMs[index]) left -= durationsMs[index++];
    frame[entity] = frames[index];
    elapsedMs[entity] += tickMs;
    if (!once || elapsedMs[entity] + 1e-6 < totalMs) continue;
    frame[entity] = frames[frames.length - 1];
    world.remove(entity, Playing);
    world.emit(AnimationEnded, entity);
  }
}

/** Runs `playClip`. */
export const clips = (): Plugin => ({
  name: 'clips',
  systems: [system('clips', advance, { stage: 'last' })],
});
