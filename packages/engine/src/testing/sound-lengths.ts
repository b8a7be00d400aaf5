import type { World } from '@tickwork/ecs-core';
import { SoundMeasured, Sounds } from '../audio/mixer/voices.ts';
import { gameOf } from '../game/game-of.ts';
import type { InputEvent } from '../input/events.ts';

const FILE_SECONDS = 1;
const STREAM_SECONDS = 60;

/** The input that tells a mixer how long its sounds are, as a page does. Files aren't decoded, so theirs are `given`. */
export function soundLengthEvents(world: World, given: Readonly<Record<string, number>> = {}): InputEvent[] {
  const { voices, lengths } = world.resource(Sounds);
  const { sounds = {} } = gameOf(world).assets ?? {};
  const lengthOf = (name: string): number => {
    const sound = sounds[name];
    if (Object.hasOwn(given, name)) return given[name];
    if (typeof sound !== 'object') return FILE_SECONDS;
    return 'stream' in sound ? STREAM_SECONDS : sound.samples.length / sound.sampleRate;
  };
  return [...new Set(voices.map(({ name }) => name))]
    .filter((name) => !lengths.has(name))
    .map((name) => ({
      type: 'command',
      name: SoundMeasured.eventName,
      value: { name, seconds: lengthOf(name) },
    }));
}
