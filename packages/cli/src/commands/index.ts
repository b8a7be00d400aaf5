import type { Command } from 'commander';
import { build } from './build.ts';
import { dev } from './dev.ts';
import { grammar } from './grammar.ts';
import { init } from './init.ts';
import { sim } from './sim.ts';

/** Each adds one command. Its action imports what it needs when it runs, so that `--help` stays quick. */
export const commands: ((program: Command) => void)[] = [init, dev, build, grammar, sim];
