import type { Source } from './sources.ts';
import { heardOf, type Voice } from './voices.ts';

/** The time constant of every change of level. A sudden one would click. */
const GLIDE_SECONDS = 0.005;
const RELEASE_SECONDS = GLIDE_SECONDS * 10;

/** Returns a function that moves a parameter smoothly to each new value. */
export function glider(
  context: BaseAudioContext,
  parameter: AudioParam,
  first: number,
): (to: number) => void {
  let last = first;
  parameter.value = first;
  return (to) => {
    if (to !== last) parameter.setTargetAtTime(to, context.currentTime, GLIDE_SECONDS);
    last = to;
  };
}

/** A stereo panner moves one side into the other, which would make a sound louder off centre. */
const gainOf = ({ volume, pan }: ReturnType<typeof heardOf>): number =>
  volume / (1 + Math.sin((Math.abs(pan) * Math.PI) / 2));

/** A source, through its volume and pan, into a bus. */
export class Channel {
  readonly source: Source;
  private readonly panner: StereoPannerNode;
  private readonly setGain: (gain: number) => void;
  private readonly setPan: (pan: number) => void;

  /** One that begins `midway` rises from silence. */
  constructor(source: Source, bus: AudioNode, voice: Voice, midway: boolean) {
    const { context } = bus;
    const heard = heardOf(voice);
    // Mono becomes stereo here, or the panner would take 3 dB from it.
    const gain = new GainNode(context, { channelCount: 2, channelCountMode: 'explicit' });
    this.source = source;
    this.panner = new StereoPannerNode(context);
    this.setGain = glider(context, gain.gain, midway ? 0 : gainOf(heard));
    this.setPan = glider(context, this.panner.pan, heard.pan);
    source.node.connect(gain).connect(this.panner).connect(bus);
  }

  follow(voice: Voice): void {
    const heard = heardOf(voice);
    this.setGain(gainOf(heard));
    this.setPan(heard.pan);
    this.source.follow(voice.pitch);
  }

  close(): void {
    this.setGain(0);
    this.source.stop(RELEASE_SECONDS);
  }
}
