import { defineGame, synth } from '@tickwork/engine';
import { spriteGen } from '@tickwork/sprite-gen';
import { spawnClock, turnHands } from './dial/clock.ts';
import { colors } from './dial/colors.ts';
import { obeyCommands, Settings } from './settings.ts';
import { readTime } from './time/local-time.ts';
import { runStopwatch, Stopwatch } from './time/stopwatch.ts';

export default defineGame({
  name: 'clock',
  view: { width: 800, height: 800 },
  background: colors.wall,
  wallClock: true,
  assets: {
    sounds: {
      click: synth(
        { wave: 'noise', frequency: 7000, seconds: 0.012, volume: 0.2 },
        { frequency: 1250, seconds: 0.04, decay: 6, volume: 0.2 },
      ),
      button: synth({ wave: 'triangle', frequency: 880, seconds: 0.07 }),
    },
  },
  actions: { startStop: ['Space'], lap: ['L'], reset: ['R'], mute: ['M'] },
  saves: [Settings, Stopwatch],
  plugins: [spriteGen()],
  systems: [obeyCommands, readTime, runStopwatch, turnHands],
  init: ({ world }) => spawnClock(world),
});
