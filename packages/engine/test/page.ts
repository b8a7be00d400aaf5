import { defineGame, startGame } from '../src/index.ts';

export * from '../src/index.ts';

/** Starts a game whose state is the list of its events. */
export const startLogger = (game = {}, options = {}) =>
  startGame(defineGame({ init: () => [], event: (log, event) => log.push(event), ...game }), options);

export async function ticks({ world }, count = 2) {
  for (const end = world.ticks + count; world.ticks < end; ) await new Promise(requestAnimationFrame);
}

export function box() {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.width = '200px';
  return element;
}

/** Every audio context made, each with a way to measure what it is playing. */
export const contexts = [];
const destination = Object.getOwnPropertyDescriptor(BaseAudioContext.prototype, 'destination');
window.AudioContext = class extends AudioContext {
  analyser = new AnalyserNode(this, { fftSize: 4096, smoothingTimeConstant: 0 });
  constructor() {
    super();
    this.analyser.connect(destination.get.call(this));
    contexts.push(this);
  }
  get destination() {
    return this.analyser;
  }
  heard() {
    const [wave, spectrum] = [new Float32Array(4096), new Float32Array(2048)];
    this.analyser.getFloatTimeDomainData(wave);
    this.analyser.getFloatFrequencyData(spectrum);
    const hertz = (spectrum.indexOf(Math.max(...spectrum)) * this.sampleRate) / 4096;
    return {
      state: this.state,
      peak: Math.round(Math.max(...wave) * 10) / 10,
      hertz: Math.round(hertz / 50) * 50,
    };
  }
};
