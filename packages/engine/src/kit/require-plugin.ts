import type { Needs, World } from '@tickwork/ecs-core';
import { shown } from '@tickwork/ecs-core/text';

/** Throws unless the world has the plugin's system, without which nothing would happen. */
export function requirePlugin(world: World, { system, plugin }: Needs): void {
  if (!world?.systems)
    throw new Error(`The first argument must be the world, as in context.world, not ${shown(world)}.`);
  if (!world.systems.some(({ name }) => name === system))
    throw new Error(`This needs ${plugin} among the game's plugins.`);
}
