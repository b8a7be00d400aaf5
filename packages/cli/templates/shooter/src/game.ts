import { defineGame, effects } from '@tickwork/engine';
import { Bloom, Flash, Shockwave } from '@tickwork/engine/effects';
import { cameraRig, particles, physics, scenes, timers, tweens } from '@tickwork/engine/kit';
import { spriteGen } from '@tickwork/sprite-gen';
import { orbImage } from './art.ts';
import { drawHud } from './hud.ts';
import { ending, play } from './screens.ts';

export default defineGame({
  background: '#0b0d22',
  assets: {
    sprites: { orb: orbImage() },
    sounds: { explosion: effects.explosion(), win: effects.win(), lose: effects.lose() },
  },
  actions: {
    left: ['Left', 'A', 'GamepadLeft', 'GamepadLeftStickLeft'],
    right: ['Right', 'D', 'GamepadRight', 'GamepadLeftStickRight'],
    up: ['Up', 'W', 'GamepadUp', 'GamepadLeftStickUp'],
    down: ['Down', 'S', 'GamepadDown', 'GamepadLeftStickDown'],
    again: ['Space', 'GamepadA', 'Touch'],
  },
  plugins: [
    spriteGen(),
    physics(),
    timers(),
    tweens(Flash, Shockwave),
    particles(),
    cameraRig(),
    scenes({
      play,
      won: ending('Sector clear', 'win'),
      lost: ending('Shot down', 'lose'),
    }),
  ],
  draw(_, gfx, { world }) {
    gfx.effect(Bloom({ threshold: 0.4, strength: 2.4 }));
    drawHud(gfx, world);
  },
});
