import { type Voice, wrapped } from './voices.ts';

/** A sound on its way out of a buffer or a stream. */
export interface Source {
  readonly node: AudioNode;
  readonly ended: boolean;
  /** In seconds, once it is known. */
  readonly length: number | undefined;
  /** How far it really is, which after slow frames is further than the world has it. */
  seconds(): number;
  /** Runs after each tick. */
  follow(pitch: number): void;
  stop(afterSeconds: number): void;
}

export function bufferSource(
  context: BaseAudioContext,
  buffer: AudioBuffer,
  { loop, pitch }: Voice,
  from: number,
): Source {
  const node = new AudioBufferSourceNode(context, { buffer, playbackRate: pitch, loop: loop !== undefined });
  node.loopEnd = Math.min(loop?.end || buffer.duration, buffer.duration);
  node.loopStart = loop && loop.start < node.loopEnd ? loop.start : 0;
  node.start(0, wrapped(from, loop, buffer.duration));
  let mark = { time: context.currentTime, seconds: from, pitch };
  const seconds = (): number => mark.seconds + (context.currentTime - mark.time) * mark.pitch;
  return {
    node,
    length: buffer.duration,
    get ended() {
      return !loop && seconds() >= buffer.duration;
    },
    seconds,
    follow(next) {
      if (next === mark.pitch) return;
      mark = { time: context.currentTime, seconds: seconds(), pitch: next };
      node.playbackRate.setValueAtTime(next, context.currentTime);
    },
    stop: (afterSeconds) => node.stop(context.currentTime + afterSeconds),
  };
}

/** Browsers refuse to play media faster or slower than this. */
const MAX_RATE = 16;

/** Plays a file as it downloads. `fail` is called if it can't be. */
export function streamSource(
  context: AudioContext,
  url: string,
  { loop }: Voice,
  from: number,
  fail: () => void,
): Source {
  const media = Object.assign(document.createElement('audio'), {
    crossOrigin: 'anonymous',
    preservesPitch: false,
    loop: loop?.start === 0 && loop.end === 0,
    src: url,
  });
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const length = (): number | undefined => (Number.isFinite(media.duration) ? media.duration : undefined);
  const isOver = (): boolean => media.error !== null || (media.ended && !loop);
  // A media element runs on while its context is suspended, and Safari lets one begin only within a gesture.
  const keepInStep = (): void => {
    if (context.state !== 'running') media.pause();
    else if (media.paused && !isOver()) media.play().catch(() => {});
  };
  const repeat = (): void => {
    if (!loop || media.loop || !(media.ended || (loop.end > 0 && media.currentTime >= loop.end))) return;
    media.currentTime = wrapped(media.ended ? media.duration : media.currentTime, loop, length());
    keepInStep();
  };
  const begin = (): void => {
    if (from > 0) media.currentTime = wrapped(from, loop, length());
  };
  media.addEventListener('loadedmetadata', begin, { signal });
  media.addEventListener('ended', repeat, { signal });
  media.addEventListener('error', fail, { signal });
  context.addEventListener('statechange', keepInStep, { signal });
  for (const type of ['pointerup', 'keydown']) addEventListener(type, keepInStep, { signal, capture: true });
  keepInStep();
  return {
    node: context.createMediaElementSource(media),
    get length() {
      return length() ?? (isOver() ? media.currentTime : undefined);
    },
    get ended() {
      return isOver();
    },
    seconds: () => (media.readyState > 0 ? media.currentTime : from),
    follow(pitch) {
      const rate = Math.min(Math.max(pitch, 1 / MAX_RATE), MAX_RATE);
      if (media.playbackRate !== rate) media.playbackRate = rate;
      repeat();
    },
    stop(afterSeconds) {
      lifetime.abort();
      setTimeout(() => {
        media.removeAttribute('src');
        // This ends the download.
        media.load();
      }, afterSeconds * 1000);
    },
  };
}
