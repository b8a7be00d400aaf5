import type { Plugin, World } from '@tickwork/ecs-core';

/** The `outlines` of these plugins and of those that they need, in world coordinates. */
export function pluginPath(world: World, plugins: readonly Plugin[] = [], path = new Path2D()): Path2D {
  for (const plugin of plugins) {
    pluginPath(world, plugin.plugins, path);
    for (const line of plugin.outlines?.(world) ?? []) {
      path.moveTo(line[0][0], line[0][1]);
      for (const [x, y] of line) path.lineTo(x, y);
    }
  }
  return path;
}
