import { showWarm } from '../render/fixture.ts';
import { phaserCrowd, pixiCrowd } from './peer-crowds.ts';
import { phaserSurvivors, pixiSurvivors } from './peer-survivors.ts';
import { tickworkCrowd } from './tickwork-crowd.ts';
import { tickworkSurvivors } from './tickwork-survivors.ts';

export { drawCalls, frame, sample } from '../render/fixture.ts';

const stages = { tickworkCrowd, pixiCrowd, phaserCrowd, tickworkSurvivors, pixiSurvivors, phaserSurvivors };

export const setUp = (name: keyof typeof stages, work: never): Promise<void> =>
  showWarm(() => stages[name](work), 40);
