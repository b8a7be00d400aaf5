import { showWarm } from '../render/fixture.ts';
import { phaserFlashes, pixiFlashes, tickworkFlashes } from './flashes.ts';
import { phaserFlashingCrowd, pixiFlashingCrowd, tickworkFlashingCrowd } from './flashing-crowds.ts';
import { tickworkLights } from './lights.ts';

export { drawCalls, frame, sample } from '../render/fixture.ts';

const stages = {
  tickworkFlashes,
  pixiFlashes,
  phaserFlashes,
  tickworkFlashingCrowd,
  pixiFlashingCrowd,
  phaserFlashingCrowd,
  tickworkLights,
};

/** Passes run once in a frame, so their code takes some twenty seconds of play to be optimised. */
const WARM_FRAMES = 1200;

export const setUp = (name: keyof typeof stages, work: { cold?: boolean }): Promise<void> =>
  showWarm(() => stages[name](work as never), work.cold ? 0 : WARM_FRAMES);
