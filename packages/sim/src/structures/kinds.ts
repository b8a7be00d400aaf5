import type { KindName } from '../catalogue/rules.ts';
import { chest } from './chest.ts';
import { custom } from './custom.ts';
import { hole, sink, source } from './ends.ts';
import { merger, splitter } from './junction.ts';
import type { Kind } from './kind.ts';
import { crafter, lab, miner } from './machines.ts';
import { module } from './module.ts';
import { arm, belt } from './transport.ts';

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
  furnace: crafter,
  assembler: crafter,
  lab,
  module,
  custom,
};
