import type { Command } from 'commander';
import { add } from './add.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import { convert } from './convert.ts';
import { dev } from './dev.ts';
import { grammar } from './grammar.ts';
import { init } from './init.ts';
import { replay } from './replay.ts';
import { sim } from './sim.ts';
import { sprites } from './sprites.ts';
import { texture } from './texture.ts';
import { upgrade } from './upgrade.ts';

/** Each adds one command. Its action imports what it needs when it runs, so that `--help` stays quick. */
export const commands: ((program: Command) => void)[] = [
  init,
  dev,
  build,
  check,
  replay,
  add,
  upgrade,
  sprites,
  convert,
  texture,
  grammar,
  sim,
];
