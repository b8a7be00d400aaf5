import type { World } from '@tickwork/ecs-core';
import { missingPlugins } from '@tickwork/ecs-core/inspect';

/** A check that warns, once for each, of components that are in use without their plugin. */
export function pluginCheck(warn: (message: string) => void): (world: World) => void {
  const warned = new Set<string>();
  return (world) => {
    for (const { component, plugin } of missingPlugins(world)) {
      if (warned.has(component)) continue;
      warned.add(component);
      warn(`${component} does nothing without ${plugin} among the game's plugins.`);
    }
  };
}
