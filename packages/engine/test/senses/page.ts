import { createSpeaker } from '../../src/audio/speaker.ts';
import { createSession } from '../../src/game/session.ts';
import { mixer, restore, snapshot } from '../../src/index.ts';

export * from '../../src/controls/index.ts';
export * from '../page.ts';

const RATE = 48_000;
/** A whole number of the blocks of 128 in which sound is rendered. */
const TICK_SAMPLES = 768;

/** Each lasts 0.96 s, which is 60 ticks. A sample of `ramp` tells its own time. */
const WAVES = { ramp: (seconds) => seconds, flat: () => 0.5, under: () => -0.5 };

/**
 * Plays a game through the real speaker into an offline context. `script` has a function for some ticks, and `rewind`
 * takes the world from one tick back to another, once. Gives both channels' samples at the end of each tick.
 */
export async function render(script, { ticks = 80, plain = false, rewind = [] } = {}) {
  const context = new OfflineAudioContext(2, ticks * TICK_SAMPLES, RATE);
  Object.defineProperty(context, 'state', { value: 'running' });
  const sounds = new Map();
  for (const [name, wave] of Object.entries(WAVES)) {
    const buffer = context.createBuffer(1, 60 * TICK_SAMPLES, RATE);
    buffer.copyToChannel(
      Float32Array.from({ length: buffer.length }, (_, i) => wave(i / RATE)),
      0,
    );
    sounds.set(name, buffer);
  }
  const session = createSession(
    {
      tickMs: 16,
      assets: { sounds: { ramp: '', flat: '', under: '' } },
      plugins: plain ? [] : [mixer()],
      init: () => ({}),
      update: (state, context) => script[context.world.ticks]?.(context.audio, state, context),
    },
    { seed: 0, saves: {}, events: [] },
  );
  const pending = [];
  const live = window.AudioContext;
  window.AudioContext = new Proxy(live, { construct: () => context });
  const speak = createSpeaker({ base: '', sounds, signal: new AbortController().signal }, (event) =>
    pending.push(event),
  );
  window.AudioContext = live;
  let earlier;
  const step = (tick) => {
    if (tick === rewind[1]) earlier = snapshot(session.world);
    if (tick === rewind[0]) restore(session.world, earlier);
    session.step(pending.splice(0));
    speak(session.world, []);
  };
  step(0);
  for (let tick = 1; tick < ticks; tick++) {
    context.suspend((tick * TICK_SAMPLES - 1) / RATE).then(() => {
      step(tick);
      context.resume();
    });
  }
  const rendered = await context.startRendering();
  const [left, right] = [0, 1].map((channel) => rendered.getChannelData(channel));
  const ends = (samples) =>
    Array.from({ length: ticks }, (_, tick) => samples[(tick + 1) * TICK_SAMPLES - 1]);
  const steepest = left.reduce(
    (most, sample, i) => (i ? Math.max(most, Math.abs(sample - left[i - 1])) : 0),
    0,
  );
  return { left: ends(left), right: ends(right), steepest };
}
