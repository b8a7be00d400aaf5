import { defineGame, effects, synth } from '@tickwork/engine';
import { factoryPlugin } from '@tickwork/sim';
import { catalogue } from './data/structures.ts';
import { terrain } from './planet/terrain.ts';
import { runCampaign } from './play/campaign.ts';
import { obeyCommands } from './play/commands.ts';
import { runDraft } from './play/draft.ts';
import { steerCamera } from './play/keys.ts';
import { obeyInput } from './play/pointer.ts';
import { speedPercentOf } from './play/upgrading.ts';
import { newGame } from './saves/games.ts';
import { drawScene } from './scene/scene.ts';

export default defineGame({
  name: 'factory',
  view: { fit: 'fill' },
  assets: {
    sounds: {
      build: synth(
        { wave: 'noise', frequency: 2500, seconds: 0.05, volume: 0.15 },
        { wave: 'triangle', frequency: 190, slideTo: 110, seconds: 0.1 },
      ),
      remove: synth({ wave: 'noise', frequency: 1800, slideTo: 300, seconds: 0.16, volume: 0.2 }),
      refused: synth({ wave: 'square', frequency: 130, seconds: 0.12, volume: 0.12 }),
      deliver: synth({ frequency: 520, seconds: 0.12, volume: 0.12 }),
      click: effects.click(),
      goal: effects.win(),
    },
  },
  plugins: [factoryPlugin({ catalogue, terrain, speed: 4, speedPercentOf })],
  systems: [obeyInput, obeyCommands, steerCamera, runDraft, runCampaign],
  init: ({ world, random }) => newGame(world, random.int(1, 999_999), false),
  draw: (_, gfx, { world }) => drawScene(world, gfx),
});
