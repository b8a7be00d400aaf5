import { defineGame, mixer, savedVolumes } from '@tickwork/engine';
import { particles } from '@tickwork/engine/kit';
import { factoryPlugin } from '@tickwork/sim';
import { catalogue } from './data/structures.ts';
import { terrain } from './planet/terrain.ts';
import { runCampaign } from './play/campaign.ts';
import { obeyCommands } from './play/commands.ts';
import { steerCamera } from './play/keys.ts';
import { runDraft } from './play/modules/making.ts';
import { obeyInput } from './play/pointer.ts';
import { speedPercentOf } from './play/upgrading.ts';
import { newGame } from './saves/games.ts';
import { particleImages } from './scene/bursts.ts';
import { runShow } from './scene/celebrations.ts';
import { drawScene } from './scene/scene.ts';
import { pieces, playMusic } from './sound/music.ts';
import { sounds } from './sound/sounds.ts';

export default defineGame({
  name: 'factory',
  view: { fit: 'fill' },
  pixelArt: false,
  assets: { sounds: { ...sounds, ...pieces }, sprites: particleImages },
  saves: [savedVolumes],
  plugins: [
    factoryPlugin({ catalogue, terrain, speed: 4, speedPercentOf }),
    particles(),
    mixer({ buses: { music: 0.5 } }),
  ],
  systems: [obeyInput, obeyCommands, steerCamera, runDraft, runCampaign, runShow, playMusic],
  init: ({ world, random }) => newGame(world, random.int(1, 999_999), false),
  draw: (_, gfx, { world }) => drawScene(world, gfx),
});
