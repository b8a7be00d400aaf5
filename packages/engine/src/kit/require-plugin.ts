import type { World } from '@tickwork/ecs-core';

/** Throws unless the world has the system of the plugin that `call` makes, without which nothing would happen. */
export function requirePlugin(world: World, systemName: string, call: string): void {
  if (!world.systems.some(({ name }) => name === systemName))
    throw new Error(`This needs ${call} among the game's plugins.`);
}
