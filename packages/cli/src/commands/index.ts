import type { Command } from 'commander';
import { grammar } from './grammar.ts';

/** Each adds one command. Its action imports what it needs when it runs, so that `--help` stays quick. */
export const commands: ((program: Command) => void)[] = [grammar];
