// Each run of an example has a frame of its own, so that nothing of one run outlives it.
import type { Fault, Files } from './example.ts';

export interface Import {
  specifier: string;
  line: number;
  /** The exports that it asks for by name. */
  names: string[];
}

/** A file as CommonJS, with each line where it was. */
export interface CompiledModule {
  code: string;
  imports: Import[];
}

export interface Program {
  entry: string;
  files: Files;
  /** Python needs none. */
  modules: Record<string, CompiledModule>;
}

export interface PlayRequest {
  program: Program;
  title: string;
  onFault(fault: Fault): void;
  onInspector(isOpen: boolean): void;
  /** The focus has left the frame. */
  onLeave(): void;
}

export interface Player {
  /** While it isn't engaged, a game is silent and can't take the focus. */
  engage(isEngaged: boolean): void;
  focus(): void;
  toggleInspector(): void;
  stop(): void;
}

export type PlayerWindow = Window & { play?(request: PlayRequest): Player };

/** The name by which compiled code imports the portable `Math`. */
export const MATH_RUNTIME = 'tickwork:math';

/** The functions that guarded code calls in each lap of a loop, and in each call. */
export const LOOP_GUARD = '__guardLoop';
export const CALL_GUARD = '__guardCall';
