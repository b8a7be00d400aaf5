import { defineGame, effects, type World } from '@tickwork/engine';
import {
  goToScene,
  particles,
  physics,
  popScene,
  scenes,
  tiledMaps,
  tweens,
  Velocity,
} from '@tickwork/engine/kit';
import { banner, drawHud } from './hud.ts';
import { enterLevel } from './level.ts';
import { playLevel } from './rules.ts';

function restart(world: World): void {
  goToScene(world, 'play');
}

export default defineGame({
  view: { width: 400, height: 240 },
  background: '#8fd3f4',
  assets: {
    maps: { level: 'meadow/level.tmx' },
    sprites: { hero: 'meadow/hero.aseprite' },
    sounds: {
      coin: effects.coin(),
      jump: effects.jump(),
      hit: effects.hit(),
      win: effects.win(),
      lose: effects.lose(),
    },
  },
  actions: {
    left: ['Left', 'A', 'GamepadLeft', 'GamepadLeftStickLeft', { touch: [0, 40, 70, 200] }],
    right: ['Right', 'D', 'GamepadRight', 'GamepadLeftStickRight', { touch: [70, 40, 110, 200] }],
    down: ['Down', 'S', 'GamepadDown'],
    jump: ['Space', 'Up', 'W', 'GamepadA', { touch: [200, 40, 200, 200] }],
    pause: ['P', 'Escape', 'GamepadStart', { touch: [0, 0, 400, 40] }],
  },
  plugins: [
    physics({ gravity: 950 }),
    tiledMaps(),
    tweens(Velocity),
    particles(),
    scenes({
      play: { enter: enterLevel, update: playLevel },
      paused: banner('Paused', popScene),
      lost: banner('Ouch!', restart),
      won: banner('You made it!', restart),
    }),
  ],
  draw: drawHud,
});
