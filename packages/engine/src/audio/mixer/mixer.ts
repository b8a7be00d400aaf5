import { type Plugin, system } from '@tickwork/ecs-core';
import { shown } from '@tickwork/ecs-core/text';
import { extendGame } from '../../game/extend-game.ts';
import { listenToScenes } from '../../kit/scenes.ts';
import { advanceSounds, endScenePlaces } from './advance.ts';
import { playOnDesk } from './desk.ts';
import { mixerMethods } from './methods.ts';
import { loadVolumes, otherTabSavedVolumes, saveVolumes } from './saved-volumes.ts';
import { Sounds } from './voices.ts';

/** What a mixer starts with. */
export interface MixerOptions {
  /** The first volume of each bus, by name. There are always `music` and `effects`, at 1 by default. */
  readonly buses?: Readonly<Record<string, number>>;
}

/** Gives `audio` music, buses, fades, pausing, seeking, loop points, places in the world and streams. */
export function mixer({ buses = {} }: MixerOptions = {}): Plugin {
  if (!Object.values(buses).every((volume) => Number.isFinite(volume) && volume >= 0))
    throw new Error(`mixer takes each bus with its volume, as in { voices: 1 }, not ${shown(buses)}.`);
  const declared = { music: 1, effects: 1, ...buses };
  return {
    name: 'tickwork mixer',
    setup(world) {
      for (const [name, volume] of Object.entries(declared))
        world.resource(Sounds).buses.set(name, { volume, muted: false });
      loadVolumes(world);
      listenToScenes(world, { covered() {}, ended: (depth) => endScenePlaces(world, depth) });
      extendGame(world, {
        mixer: { extend: (audio, owner) => void Object.assign(audio, mixerMethods(owner)), play: playOnDesk },
      });
    },
    systems: [
      system('load volumes', loadVolumes, { stage: 'first', when: otherTabSavedVolumes }),
      system('advance sounds', advanceSounds, { stage: 'last' }),
      system('save volumes', (world) => saveVolumes(world, declared), { stage: 'last' }),
    ],
  };
}
