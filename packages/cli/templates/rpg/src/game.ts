import { defineGame, mixer, savedVolumes } from '@tickwork/engine';
import { displayControls, rebinding, savedBindings } from '@tickwork/engine/controls';
import { Ambient, Flash } from '@tickwork/engine/effects';
import {
  particles,
  pathFollowing,
  physics,
  scenes,
  sequences,
  tiledMaps,
  timers,
  tweens,
} from '@tickwork/engine/kit';
import { ui } from '@tickwork/engine/ui';
import { assets, theme } from './assets.ts';
import { bag } from './bag.ts';
import { actions, menuActions, thumbs } from './controls.ts';
import { lost, paused, startOver, title, won } from './menus.ts';
import { controls, options } from './options.ts';
import { dungeon, village } from './places.ts';
import { animateScenery } from './scenery.ts';
import { newState, SavedAdventure } from './state.ts';
import { stories } from './story.ts';

const screens = { title, startOver, village, dungeon, bag, paused, options, controls, lost, won };

// Lets the editor complete these names in every file.
declare module '@tickwork/engine' {
  interface KnownNames {
    rpg: { assets: typeof assets; actions: typeof actions; scenes: typeof screens };
  }
}

export default defineGame({
  name: 'ember-vale',
  view: { width: 384, height: 216 },
  background: '#181226',
  assets,
  actions,
  saves: [SavedAdventure, savedVolumes, savedBindings],
  init: newState,
  systems: [animateScenery],
  plugins: [
    scenes(screens),
    ui({ theme, actions: menuActions, sounds: { focus: 'tick', press: 'blip', back: 'tick' } }),
    mixer({ buses: { music: 0.6, effects: 0.8 } }),
    rebinding(),
    displayControls(),
    thumbs,
    tiledMaps(),
    physics(),
    pathFollowing(),
    sequences(...Object.values(stories)),
    tweens(Ambient, Flash),
    particles(),
    timers(),
  ],
});
