import type { World } from '@tickwork/ecs-core';
import { gameOf } from '../../game/game-of.ts';
import { Time } from '../../game/time.ts';
import { earsOf, followPlace } from './places.ts';
import { isLeaving, isStill, LEVELS, SoundEnded, SoundMeasured, Sounds, type Voice } from './voices.ts';

/** A loop fades away when its place is gone. Any other sound plays out as it was last heard. */
const ORPHAN_FADE_TICKS = 6;

function losePlace(voice: Voice): void {
  voice.place = undefined;
  if (voice.loop) voice.presenceStep = Math.min(voice.presenceStep, -1 / ORPHAN_FADE_TICKS);
}

export function endScenePlaces(world: World, depth: number): void {
  for (const voice of world.resource(Sounds).voices)
    if (voice.place && !voice.place.entity && voice.place.depth >= depth) losePlace(voice);
}

function advanceFades(voice: Voice): void {
  voice.presence = Math.min(Math.max(voice.presence + voice.presenceStep, 0), 1);
  for (const level of LEVELS) {
    const fade = voice.fades[level];
    if (!fade) continue;
    voice[level] += (fade.to - voice[level]) / fade.ticksLeft--;
    if (fade.ticksLeft > 0) continue;
    voice[level] = fade.to;
    delete voice.fades[level];
  }
}

/** Moves every sound on by a tick, and forgets those that are over. */
export function advanceSounds(world: World): void {
  const mix = world.resource(Sounds);
  for (const [name, { volume }] of mix.buses) {
    if (!(volume >= 0 && volume < Infinity))
      throw new Error(`The volume of the bus "${name}" must be a number from 0, not ${volume}.`);
  }
  for (const { name, seconds } of world.read(SoundMeasured)) mix.lengths.set(name, seconds);
  if (mix.voices.length === 0) return;
  const { sounds = {} } = gameOf(world).assets ?? {};
  const tickSeconds = world.resource(Time).tickMs / 1000;
  const ears = earsOf(world);
  mix.voices = mix.voices.filter((voice) => {
    const { name, id, place } = voice;
    if (place && !followPlace(world, voice, place, ears)) losePlace(voice);
    if (!Object.hasOwn(sounds, name)) return false;
    if (isStill(voice)) return !isLeaving(voice);
    if (voice.sinceTick < world.ticks) voice.seconds += tickSeconds * voice.pitch;
    advanceFades(voice);
    if (isLeaving(voice) && voice.presence < 1e-9) return false;
    const ended = !voice.loop && voice.seconds + 1e-9 >= (mix.lengths.get(name) ?? Infinity);
    if (ended && !isLeaving(voice)) world.emit(SoundEnded, { name, id });
    return !ended;
  });
}
