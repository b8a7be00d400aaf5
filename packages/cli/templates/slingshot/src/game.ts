import { defineGame, effects, synth } from '@tickwork/engine';
import { cameraRig, particles, scenes, timers } from '@tickwork/engine/kit';
import { rigidBodies } from '@tickwork/physics';
import { drawHud } from './hud.ts';
import { enterLevel, playLevel } from './rules.ts';
import { drawScenery } from './scenery.ts';
import { drawSling } from './sling.ts';
import { GRAVITY, HEIGHT, type State, startOf, WIDTH } from './state.ts';
import { drawRopes } from './things.ts';

export default defineGame({
  view: { width: WIDTH, height: HEIGHT },
  assets: {
    sounds: {
      twang: synth({ wave: 'triangle', frequency: 140, slideTo: 420, seconds: 0.2 }),
      thud: synth({ frequency: 150, slideTo: 50, seconds: 0.12, volume: 0.5 }),
      pop: synth({ frequency: 300, slideTo: 1100, seconds: 0.14, volume: 0.4 }),
      crack: effects.hit(),
      bang: effects.explosion(),
      win: effects.win(),
      lose: effects.lose(),
    },
  },
  plugins: [
    scenes<State>({ level: { enter: enterLevel, update: playLevel } }),
    rigidBodies({ gravity: GRAVITY }),
    particles(),
    cameraRig(),
    timers(),
  ],
  init: () => startOf(0),
  draw(state, gfx, context) {
    drawScenery(gfx, context);
    drawRopes(gfx, context);
    drawSling(state, gfx);
    drawHud(state, gfx);
  },
});
