import type { World } from '@tickwork/ecs-core';
import { Mixer, type Playing, SoundPlayed } from './audio.ts';

/** More sounds at once than this are only noise, so further ones are dropped. */
const MAX_VOICES = 32;

interface Voice {
  source: AudioBufferSourceNode;
  gain: GainNode;
}

/** Returns a function that plays what a world's last tick asked for. */
export function createSpeaker(
  sounds: ReadonlyMap<string, AudioBuffer>,
  signal: AbortSignal,
): (world: World) => void {
  const context = new AudioContext();
  const master = context.createGain();
  master.connect(context.destination);
  const loops = new Map<string, Voice>();
  let voices = 0;
  let wokenAt = -Infinity;

  // Every gesture tries again, since browsers suspend a context again after a call, a sleep or a change of device.
  const wake = (event: Event): void => {
    if (event.isTrusted && event.type !== 'visibilitychange') wokenAt = performance.now();
    // A hidden game doesn't tick, so its loops must not play on.
    (document.hidden ? context.suspend() : context.resume()).catch(() => {});
  };
  for (const type of ['pointerdown', 'pointerup', 'keydown', 'visibilitychange']) {
    addEventListener(type, wake, { signal, capture: true });
  }
  signal.addEventListener('abort', () => context.close());

  const tune = (voice: Voice, { volume, pitch }: Playing): Voice => {
    voice.gain.gain.value = volume;
    voice.source.playbackRate.value = pitch;
    return voice;
  };
  const start = (playing: Playing): Voice => {
    const source = new AudioBufferSourceNode(context, {
      buffer: sounds.get(playing.name),
      loop: playing.loop,
    });
    const gain = context.createGain();
    const voice = tune({ source, gain }, playing);
    source.connect(gain).connect(master);
    source.onended = () => voices--;
    source.start();
    voices++;
    return voice;
  };

  return (world) => {
    const mixer = world.resource(Mixer);
    master.gain.value = mixer.muted ? 0 : mixer.volume;
    // Sounds started on a suspended context would all burst out together when it wakes.
    const audible = !mixer.muted && (context.state === 'running' || performance.now() - wokenAt < 500);
    for (const playing of world.read(SoundPlayed))
      if (audible && !playing.loop && voices < MAX_VOICES) start(playing);
    for (const [name, playing] of mixer.loops)
      loops.set(name, tune(loops.get(name) ?? start(playing), playing));
    for (const [name, { source }] of loops) {
      if (mixer.loops.has(name)) continue;
      source.stop();
      loops.delete(name);
    }
  };
}
