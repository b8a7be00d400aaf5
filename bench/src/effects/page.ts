import { show } from '../render/fixture.ts';
import { phaserFlashes, pixiFlashes, tickworkFlashes } from './flashes.ts';
import { tickworkLights } from './lights.ts';

export { drawCalls, frame, sample } from '../render/fixture.ts';

const stages = { tickworkFlashes, pixiFlashes, phaserFlashes, tickworkLights };

export const setUp = (name: keyof typeof stages, work: never): Promise<void> => show(stages[name](work));
