import { pixiEmitter, tickworkEmitter } from '../kit/particles.ts';
import { show, showWarm } from './fixture.ts';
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

const WARM_FRAMES = 40;

export function setUp(name: keyof typeof stages, work: never): Promise<void> {
  // The emitters are warmed up by their own group.
  if (name.endsWith('Emitter')) return show(stages[name](work));
  return showWarm(() => stages[name](work), WARM_FRAMES);
}
