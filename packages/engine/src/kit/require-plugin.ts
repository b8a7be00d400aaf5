import type { Needs, World } from '@tickwork/ecs-core';

/** Throws unless the world has the plugin's system, without which nothing would happen. */
export function requirePlugin(world: World, { system, plugin }: Needs): void {
  if (!world.systems.some(({ name }) => name === system))
    throw new Error(`This needs ${plugin} among the game's plugins.`);
}
