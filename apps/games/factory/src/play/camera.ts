import { View, type World } from '@tickwork/engine';
import type { Placement } from '@tickwork/sim';
import { boundsOfAll } from './areas.ts';

/** In pixels to a tile. */
const ZOOM = { min: 1, max: 1536, blueprint: 40 };
/** In pixels, with its margins. */
const CARD_WIDTH = 310;

export const clampZoom = (zoom: number): number => Math.min(Math.max(zoom, ZOOM.min), ZOOM.max);

/** Where a camera shows a whole blueprint, clear of the panels at the sides. */
export function viewOf(
  world: World,
  blueprint: readonly Placement[],
): { x: number; y: number; zoom: number } {
  const { x, y, width, height } = boundsOfAll(blueprint);
  const view = world.resource(View);
  const zoom = Math.min((view.width * 0.55) / width, (view.height * 0.7) / height, ZOOM.blueprint);
  return { x: x + width / 2, y: y + height / 2, zoom: clampZoom(zoom) };
}

/** The same for an opened Module, which has a card beside it unless the screen is upright. */
export function viewBetweenCards(world: World, parts: readonly Placement[]): ReturnType<typeof viewOf> {
  const view = viewOf(world, parts);
  const { width, height } = world.resource(View);
  const room = Math.max(width - 2 * CARD_WIDTH, width * 0.25);
  const zoom = width < height ? view.zoom : Math.min(view.zoom, room / boundsOfAll(parts).width);
  return { ...view, zoom: clampZoom(zoom) };
}

/** The same for a structure that is about to be inspected. On an upright screen the cards cover the upper half. */
export function viewBelowCards(world: World, part: Placement): { x: number; y: number; zoom: number } {
  const { x, y, zoom } = viewOf(world, [part]);
  const { width, height } = world.resource(View);
  return { x, y: width < height ? y - (height * 0.15) / zoom : y, zoom };
}
