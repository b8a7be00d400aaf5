import { stages } from '../render/fixture.ts';
import { phaserCrowd, pixiCrowd } from './peer-crowds.ts';
import { phaserSurvivors, pixiSurvivors } from './peer-survivors.ts';
import { tickworkCrowd } from './tickwork-crowd.ts';
import { tickworkSurvivors } from './tickwork-survivors.ts';

export * from '../render/fixture.ts';

Object.assign(stages, { tickworkCrowd, pixiCrowd, phaserCrowd, tickworkSurvivors, pixiSurvivors, phaserSurvivors });
