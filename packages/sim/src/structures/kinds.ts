import type { KindName } from '../catalogue/rules.ts';
import { custom } from './custom.ts';
import { chest, hole, sink, source } from './ends.ts';
import type { Kind } from './kind.ts';
import { assembler, furnace, lab, miner } from './machines.ts';
import { module } from './module.ts';
import { arm, belt, merger, splitter } from './transport.ts';

export const kinds: Record<KindName, Kind> = {
  source,
  sink,
  hole,
  chest,
  arm,
  belt,
  underground: belt,
  splitter,
  merger,
  miner,
  furnace,
  assembler,
  lab,
  module,
  custom,
};
