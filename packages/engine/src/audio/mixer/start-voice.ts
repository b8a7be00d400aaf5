import type { World } from '@tickwork/ecs-core';
import { shown, unknownName } from '@tickwork/ecs-core/text';
import { firstSoundId, requireSound, SoundPlayed } from '../audio.ts';
import type { Bus, PlayOptions, SoundLevels } from '../audio-types.ts';
import { earsOf, followPlace, placeOf, samePlace } from './places.ts';
import { isLeaving, LEVELS, Sounds, type Voice } from './voices.ts';

/** More of one sound at once is only louder, so the oldest gives way. */
const MAX_COPIES = 8;
const MAX_LOOPS = 2000;

const RULES = {
  volume: ['0 or more', (value: number) => value >= 0],
  pitch: ['above 0', (value: number) => value > 0],
  pan: ['from −1 to 1', (value: number) => Math.abs(value) <= 1],
} as const;

export function requireAmount(what: string, value: number): void {
  if (!(Number.isFinite(value) && value >= 0))
    throw new Error(`A sound's ${what} must be a number from 0, not ${shown(value)}.`);
}

export function requireLevels(levels: SoundLevels): void {
  if (typeof levels !== 'object')
    throw new Error(`A sound takes options such as { volume: 0.5 }, not ${shown(levels)}.`);
  for (const level of LEVELS) {
    const value = levels[level];
    const [rule, holds] = RULES[level];
    if (value !== undefined && !(Number.isFinite(value) && holds(value)))
      throw new Error(`A sound's ${level} must be ${rule}, not ${shown(value)}.`);
  }
}

export function busOf(world: World, name: string): Bus {
  const { buses } = world.resource(Sounds);
  const bus = buses.get(name);
  if (!bus) throw new Error(`${unknownName('bus', name, buses.keys())} mixer({ buses }) declares more.`);
  return bus;
}

/** Sets the levels that are given, and ends their fades. */
export function setLevels(voice: Voice, levels: SoundLevels): void {
  for (const level of LEVELS) {
    const value = levels[level];
    if (value === undefined) continue;
    voice[level] = value;
    delete voice.fades[level];
  }
}

function loopOf({ loop }: PlayOptions): Voice['loop'] {
  if (!loop) return undefined;
  const { startSeconds: start = 0, endSeconds: end } = loop === true ? {} : loop;
  requireAmount('loop start', start);
  if (end !== undefined && !(end > start && end < Infinity))
    throw new Error(`A loop that starts at ${start} seconds must end after that, not at ${shown(end)}.`);
  return { start, end: end ?? 0 };
}

function makeRoom(voices: Voice[], { name, loop }: Voice): void {
  const copies = voices.filter((voice) => voice.name === name && !voice.loop === !loop);
  if (!loop && copies.length >= MAX_COPIES) voices.splice(voices.indexOf(copies[0]), 1);
  if (loop && copies.length >= MAX_LOOPS)
    throw new Error(`"${name}" loops in ${MAX_LOOPS} places. For a loop that moves, give an entity as "at".`);
}

/** Starts a sound, or returns the loop or the music that is playing it already. */
export function startVoice(world: World, name: string, options: PlayOptions, music: boolean): Voice {
  const { volume = 1, pitch = 1, pan = 0, bus = 'effects', fadeTicks = 0, startSeconds = 0 } = options;
  requireSound(world, name);
  requireLevels(options);
  requireAmount('fadeTicks', fadeTicks);
  requireAmount('startSeconds', startSeconds);
  busOf(world, bus);
  const { voices, lastIds } = world.resource(Sounds);
  const loop = loopOf(options);
  const place = placeOf(world, options);
  const presenceStep = 1 / Math.max(fadeTicks, 1);
  const goesOn = (voice: Voice): boolean =>
    music ||
    (voice.loop !== undefined && loop !== undefined && !isLeaving(voice) && samePlace(voice.place, place));
  const current = voices.find((voice) => voice.name === name && voice.music === music && goesOn(voice));
  if (current) {
    setLevels(current, music ? options : { volume, pitch, pan });
    if (isLeaving(current)) current.presenceStep = presenceStep;
    return current;
  }

  const voice: Voice = {
    name,
    id: Math.max(firstSoundId(world), (lastIds.get(name) ?? 0) + 1),
    bus,
    loop,
    music,
    volume,
    pitch,
    pan,
    seconds: startSeconds,
    sinceTick: world.ticks,
    seeks: 0,
    paused: false,
    covered: false,
    fades: {},
    presence: fadeTicks > 0 ? 0 : 1,
    presenceStep,
    place,
    nearness: place ? 0 : 1,
    side: 0,
  };
  if (place) followPlace(world, voice, place, earsOf(world));
  makeRoom(voices, voice);
  voices.push(voice);
  lastIds.set(name, voice.id);
  world.emit(SoundPlayed, { name, volume, pitch, loop: loop !== undefined });
  return voice;
}
