import type { Plugin, System, World } from '@tickwork/ecs-core';
import type { Painter } from '../paint/painter.ts';
import type { EntityPainter } from './entity-painter.ts';

/**
 * The code that draws and animates entities. It arrives with the Transform and Animation components, without
 * which it has nothing to do, so a game that never imports them ships none of it.
 */
export const entitySupport: {
  createPainter?: (painter: Painter) => EntityPainter;
  rememberTransforms?: (world: World) => void;
  anyTransforms?: (world: World) => boolean;
  systems?: System[];
} = {};

/** The plugin that plays Animation components. Every game has it already. */
export function animation(): Plugin {
  return { name: 'animation', systems: entitySupport.systems };
}
