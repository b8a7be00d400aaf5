import type { World } from '@tickwork/ecs-core';
import { assetError } from '../../assets/assets.ts';
import { assetUrl } from '../../assets/load-assets.ts';
import { gameOf } from '../../game/game-of.ts';
import { Time } from '../../game/time.ts';
import type { InputEvent } from '../../input/events.ts';
import type { SoundPage } from '../speaker.ts';
import { Channel, glider } from './channel.ts';
import { bufferSource, type Source, streamSource } from './sources.ts';
import { isStill, SoundMeasured, Sounds, type Voice } from './voices.ts';

/** More sounds at once than this are only noise, so further ones wait their turn. Music never does. */
const MAX_CHANNELS = 64;
/** A world that goes back or on by less than this is heard without a break, and nothing is played twice. */
const JUMP_SECONDS = 0.25;

/** What the page has made of one voice. */
interface Track {
  channel?: Channel;
  /** Where a paused one really stopped. */
  pausedAt?: number;
  /** The voice when it was last seen. */
  last: Pick<Voice, 'seconds' | 'seeks' | 'pitch' | 'loop'>;
  seenAt: number;
}

/** Keeps what one page plays in step with the voices of its world. */
class Desk {
  private readonly master: AudioNode;
  private readonly page: SoundPage;
  private readonly send: (event: InputEvent) => void;
  private readonly buses = new Map<string, { node: GainNode; setGain(gain: number): void }>();
  private readonly tracks = new Map<string, Track>();
  private readonly streamLengths = new Map<string, number>();

  constructor(master: AudioNode, page: SoundPage, send: (event: InputEvent) => void) {
    this.master = master;
    this.page = page;
    this.send = send;
    page.signal.addEventListener('abort', () => {
      for (const track of this.tracks.values()) silence(track);
    });
  }

  follow(world: World, awake: boolean): void {
    const { voices } = world.resource(Sounds);
    const tickSeconds = world.resource(Time).tickMs / 1000;
    const keys = voices.map(({ name, id }) => `${id} ${name}`);
    this.followBuses(world);
    this.dropAllBut(new Set(keys), tickSeconds);
    let open = [...this.tracks.values()].filter(({ channel }) => channel && !channel.source.ended).length;
    voices.forEach((voice, i) => {
      const track = this.trackOf(keys[i], voice, tickSeconds);
      if (isStill(voice) || voice.nearness === 0) {
        if (track.channel && isStill(voice)) track.pausedAt = track.channel.source.seconds();
        silence(track);
      } else if (!track.channel && awake && (open < MAX_CHANNELS || voice.music)) {
        track.channel = this.open(world, voice, track.pausedAt ?? voice.seconds);
        track.pausedAt = undefined;
        open++;
      }
      track.channel?.follow(voice);
      const length = track.channel?.source.length;
      if (length !== undefined && !this.page.sounds.has(voice.name))
        this.streamLengths.set(voice.name, length);
    });
    this.tellLengths(world);
  }

  private followBuses(world: World): void {
    const { context } = this.master;
    for (const [name, { volume, muted }] of world.resource(Sounds).buses) {
      const gain = muted ? 0 : volume;
      if (!this.buses.has(name)) {
        const node = context.createGain();
        node.connect(this.master);
        this.buses.set(name, { node, setGain: glider(context, node.gain, gain) });
      }
      this.buses.get(name)?.setGain(gain);
    }
  }

  private trackOf(key: string, { seconds, seeks, pitch, loop }: Voice, tickSeconds: number): Track {
    const last = { seconds, seeks, pitch, loop };
    const track = this.tracks.get(key) ?? { last, seenAt: 0 };
    const jump = Math.abs(seconds - track.last.seconds) / pitch;
    if (seeks !== track.last.seeks || jump > JUMP_SECONDS + tickSeconds) {
      silence(track);
      track.pausedAt = undefined;
    }
    this.tracks.set(key, Object.assign(track, { last, seenAt: this.master.context.currentTime }));
    return track;
  }

  private dropAllBut(keys: ReadonlySet<string>, tickSeconds: number): void {
    for (const [key, track] of this.tracks) {
      if (keys.has(key)) continue;
      const { seconds, pitch, loop } = track.last;
      const source = track.channel?.source;
      // What the world has played to its end may have a little left here. It is remembered for a while after that.
      const ranOut = !loop && seconds + tickSeconds * pitch + 1e-6 >= (source?.length ?? Infinity);
      if (ranOut && (!source?.ended || this.master.context.currentTime - track.seenAt < JUMP_SECONDS))
        continue;
      silence(track);
      this.tracks.delete(key);
    }
  }

  private open(world: World, voice: Voice, from: number): Channel | undefined {
    const source = this.sourceOf(world, voice, from);
    const bus = this.buses.get(voice.bus)?.node ?? this.master;
    return source && new Channel(source, bus, voice, from > 0);
  }

  private sourceOf(world: World, voice: Voice, from: number): Source | undefined {
    const { context } = this.master;
    const { stream } = Object(gameOf(world).assets?.sounds?.[voice.name]) as { stream?: string };
    if (stream === undefined) {
      const buffer = this.page.sounds.get(voice.name);
      return buffer && bufferSource(context, buffer, voice, from);
    }
    // The network may fail at any moment, which is no reason to end the game.
    const fail = (): void =>
      console.error(
        assetError('stream', voice.name, stream, "it is missing, or this browser can't play it").message,
      );
    return streamSource(context as AudioContext, assetUrl(this.page.base, stream), voice, from, fail);
  }

  private tellLengths(world: World): void {
    const { voices, lengths } = world.resource(Sounds);
    for (const name of new Set(voices.map((voice) => voice.name))) {
      const seconds = this.page.sounds.get(name)?.duration ?? this.streamLengths.get(name);
      if (seconds !== undefined && seconds !== lengths.get(name))
        this.send({ type: 'command', name: SoundMeasured.eventName, value: { name, seconds } });
    }
  }
}

function silence(track: Track): void {
  track.channel?.close();
  track.channel = undefined;
}

const desks = /* @__PURE__ */ new WeakMap<AudioNode, Desk>();

/** Plays a world's voices into `master`, after a tick. Nothing starts unless the page is `awake`. */
export function playOnDesk(
  world: World,
  master: AudioNode,
  awake: boolean,
  page: SoundPage,
  send: (event: InputEvent) => void,
): void {
  const desk = desks.get(master) ?? new Desk(master, page, send);
  desks.set(master, desk);
  desk.follow(world, awake);
}
