import { pixiEmitter, tickworkEmitter } from '../kit/particles.ts';
import { show } from './fixture.ts';
import { reglCallPerNode, tickworkNodes } from './mixed-nodes.ts';
import { phaserSprites, pixiParticles, pixiSprites, tickworkSprites } from './sprites.ts';
import { tickworkTiles } from './tiles.ts';

export { drawCalls, frame, sample } from './fixture.ts';

const stages = {
  tickworkSprites,
  pixiSprites,
  pixiParticles,
  phaserSprites,
  tickworkNodes,
  reglCallPerNode,
  tickworkTiles,
  tickworkEmitter,
  pixiEmitter,
};

export const setUp = (name: keyof typeof stages, work: never): Promise<void> => show(stages[name](work));
