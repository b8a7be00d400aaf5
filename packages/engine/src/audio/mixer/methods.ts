import type { World } from '@tickwork/ecs-core';
import { shown } from '@tickwork/ecs-core/text';
import { requireSound } from '../audio.ts';
import type { Audio, SoundHandle, SoundStatus, SoundTarget } from '../audio-types.ts';
import { busOf, requireAmount, requireLevels, setLevels, startVoice } from './start-voice.ts';
import { heardOf, isLeaving, isStill, LEVELS, Sounds, type Voice, wrapped } from './voices.ts';

const CROSSFADE_TICKS = 60;

function voicesOf(world: World, target: SoundTarget): Voice[] {
  const { voices } = world.resource(Sounds);
  if (typeof target === 'string') {
    requireSound(world, target, true);
    return voices.filter(({ name }) => name === target);
  }
  const { name, id, bus } = Object(target) as Partial<SoundStatus>;
  if (id !== undefined) return voices.filter((voice) => voice.id === id && voice.name === name);
  if (bus === undefined)
    throw new Error(`Give what audio.play returned, a sound's name or { bus }, not ${shown(target)}.`);
  busOf(world, bus);
  return voices.filter((voice) => voice.bus === bus);
}

function stopVoices(world: World, voices: readonly Voice[], fadeTicks: number): void {
  requireAmount('fadeTicks', fadeTicks);
  const mix = world.resource(Sounds);
  const gone = new Set(voices.filter((voice) => fadeTicks === 0 || isStill(voice)));
  for (const voice of voices) voice.presenceStep = Math.min(voice.presenceStep, -1 / Math.max(fadeTicks, 1));
  mix.voices = mix.voices.filter((voice) => !gone.has(voice));
}

const handleOf = ({ name, id }: Voice): SoundHandle => ({ name, id });

function statusOf(world: World, voice: Voice): SoundStatus {
  const { name, id, bus, volume, pitch, pan, loop } = voice;
  const seconds = wrapped(voice.seconds, loop, world.resource(Sounds).lengths.get(name));
  const heard = heardOf(voice);
  return {
    name,
    id,
    bus,
    volume,
    pitch,
    pan,
    loop: loop !== undefined,
    paused: isStill(voice),
    seconds,
    heard,
  };
}

export function mixerMethods(world: World): Omit<Audio, 'muted' | 'volume'> {
  const music = (): Voice[] => world.resource(Sounds).voices.filter((voice) => voice.music);
  return {
    play: (name, options = {}) => handleOf(startVoice(world, name, options, false)),
    stop: (target, { fadeTicks = 0 } = {}) => stopVoices(world, voicesOf(world, target), fadeTicks),
    pause(target) {
      for (const voice of voicesOf(world, target)) voice.paused = true;
    },
    resume(target) {
      for (const voice of voicesOf(world, target)) {
        if (voice.paused) voice.sinceTick = world.ticks;
        voice.paused = false;
      }
    },
    seek(target, seconds) {
      requireAmount('seconds', seconds);
      for (const voice of voicesOf(world, target))
        Object.assign(voice, { seconds, sinceTick: world.ticks, seeks: voice.seeks + 1 });
    },
    set(target, levels) {
      requireLevels(levels);
      for (const voice of voicesOf(world, target)) setLevels(voice, levels);
    },
    fade(target, levels) {
      requireLevels(levels);
      requireAmount('ticks', levels.ticks);
      for (const { fades } of voicesOf(world, target)) {
        for (const level of LEVELS) {
          const to = levels[level];
          // A fade that is asked for in every tick must still arrive.
          if (to !== undefined && to !== fades[level]?.to)
            fades[level] = { to, ticksLeft: Math.max(Math.ceil(levels.ticks), 1) };
        }
      }
    },
    playMusic(name, options = {}) {
      requireLevels(options);
      // With nothing to cross from, a track begins as it was recorded.
      const { loop = true, bus = 'music', fadeTicks = music().length > 0 ? CROSSFADE_TICKS : 0 } = options;
      const track = startVoice(world, name, { ...options, loop, bus, fadeTicks }, true);
      const others = music().filter((voice) => voice !== track && !isLeaving(voice));
      stopVoices(world, others, fadeTicks);
      return handleOf(track);
    },
    stopMusic: ({ fadeTicks = CROSSFADE_TICKS } = {}) => stopVoices(world, music(), fadeTicks),
    bus: (name) => busOf(world, name),
    playing(target) {
      const voices = target === undefined ? world.resource(Sounds).voices : voicesOf(world, target);
      return voices.filter((voice) => !isLeaving(voice)).map((voice) => statusOf(world, voice));
    },
  };
}
