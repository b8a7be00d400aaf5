import type { World } from '@tickwork/ecs-core';
import type { Loading } from '../assets/load-assets.ts';
import { gameOf } from '../game/game-of.ts';
import type { InputEvent } from '../input/events.ts';
import { Mixer, type Playing, SoundOrders } from './audio.ts';

/** More sounds at once than this are only noise, so further ones are dropped. */
const MAX_VOICES = 32;

interface Voice {
  readonly name: string;
  readonly id: number | undefined;
  readonly source: AudioBufferSourceNode;
  readonly gain: GainNode;
}

export type SoundPage = Pick<Loading, 'base' | 'sounds' | 'signal'>;

/** Returns a function that plays what a world's last tick asked for. `events` were that tick's input. */
export function createSpeaker(
  page: SoundPage,
  send: (event: InputEvent) => void,
): (world: World, events: readonly InputEvent[]) => void {
  const { sounds, signal } = page;
  const context = new AudioContext();
  const master = context.createGain();
  master.connect(context.destination);
  const voices = new Set<Voice>();
  let wokenAt = -Infinity;

  // Every gesture tries again, since browsers suspend a context again after a call, a sleep or a change of device.
  const wake = (event: Pick<Event, 'isTrusted' | 'type'>): void => {
    if (event.isTrusted && event.type !== 'visibilitychange') wokenAt = performance.now();
    // A hidden game doesn't tick, so its loops must not play on.
    (document.hidden ? context.suspend() : context.resume()).catch(() => {});
  };
  for (const type of ['pointerdown', 'pointerup', 'keydown', 'visibilitychange']) {
    addEventListener(type, wake, { signal, capture: true });
  }
  signal.addEventListener('abort', () => context.close());

  const tune = ({ gain, source }: Voice, { volume, pitch }: Playing): void => {
    gain.gain.value = volume;
    source.playbackRate.value = pitch;
  };
  const start = (playing: Playing, id: number | undefined): void => {
    const { name, loop } = playing;
    const source = new AudioBufferSourceNode(context, { buffer: sounds.get(name), loop });
    const voice = { name, id, source, gain: context.createGain() };
    tune(voice, playing);
    source.connect(voice.gain).connect(master);
    source.onended = () => voices.delete(voice);
    source.start();
    voices.add(voice);
  };
  const stop = (ends: (voice: Voice) => boolean): void => {
    for (const voice of voices) if (ends(voice) && voices.delete(voice)) voice.source.stop();
  };

  return (world, events) => {
    // Browsers count a gamepad's button as a gesture, but send no event for it.
    if (context.state !== 'running' && events.some(({ type }) => type === 'gamepad'))
      wake({ type: 'gamepad', isTrusted: navigator.userActivation?.hasBeenActive });
    const { muted, volume, loops } = world.resource(Mixer);
    const { tick, orders } = world.resource(SoundOrders);
    master.gain.value = muted ? 0 : volume;
    // Sounds started on a suspended context would all burst out together when it wakes.
    const awake = context.state === 'running' || performance.now() - wokenAt < 500;
    for (const { name, id, playing } of tick === world.ticks - 1 ? orders : []) {
      if (!playing) stop((voice) => voice.name === name && voice.id === (id ?? voice.id));
      else if (awake && !muted && voices.size < MAX_VOICES) start(playing, id);
    }
    stop(({ name, id }) => !id && !loops.has(name));
    for (const playing of loops.values()) {
      const voice = [...voices].find(({ name, id }) => !id && name === playing.name);
      if (voice) tune(voice, playing);
      else start(playing, 0);
    }
    gameOf(world).mixer?.play(world, master, awake, page, send);
  };
}
