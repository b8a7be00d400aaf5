import type { World } from '@tickwork/ecs-core';
import type { Audio } from '../audio/audio-types.ts';
import type { GameGfx } from './context.ts';

/** Checks of arguments, which the development tools and headless runs put here. A build ships none of them. */
export const guards: {
  gfx?(gfx: GameGfx): void;
  audio?(audio: Audio, world: World): void;
  rect?(taker: string, rect: unknown): void;
} = {};
