// Marks that explain what a structure will do, or what a newcomer should do next.
import type { Gfx, World } from '@tickwork/engine';
import { factoryOf, type Placement, type Tile } from '@tickwork/sim';
import { goals } from '../data/goals.ts';
import { catalogue } from '../data/structures.ts';
import { tileAhead } from '../play/connections.ts';
import { stragglersLeft } from '../play/modules/stragglers.ts';
import { Progress } from '../play/state.ts';
import { Show } from './show.ts';
import { Z } from './structure-nodes.ts';

const TAKES = '#12a85a';
const GIVES = '#ff8f3c';

function markTile(gfx: Gfx, { x, y }: Tile, color: string): void {
  gfx.rect([x + 0.125, y + 0.125, 0.75, 0.75], { color, thickness: 0.1, cornerRadius: 0.2, z: Z.ghost * 2 });
}

/** Where an arm takes and gives, in the colours of ports, and where a tunnel's other end can be. */
export function drawReach(gfx: Gfx, placement: Placement): void {
  const type = catalogue.structures[placement.type];
  if (type.kind === 'arm') {
    markTile(gfx, tileAhead(placement, -type.reach), TAKES);
    markTile(gfx, tileAhead(placement, type.reach), GIVES);
  }
  for (let step = 1; type.kind === 'underground' && step <= type.reach; step++)
    markTile(gfx, tileAhead(placement, placement.exit ? -step : step), placement.exit ? TAKES : GIVES);
}

/** A pulsing frame on the place that the current goal suggests, until something stands there. */
export function drawSuggestion(world: World, gfx: Gfx): void {
  const { goal, sandbox } = world.resource(Progress);
  const place = sandbox ? undefined : goals[goal]?.place;
  if (!place || factoryOf(world).structuresIn(place).length > 0) return;
  const grow = world.resource(Show).isMotionReduced ? 0 : Math.abs((world.ticks % 60) - 30) / 150;
  const box = [place.x - grow, place.y - grow, place.width + 2 * grow, place.height + 2 * grow] as const;
  gfx.rect(box, { color: 'white', opacity: 0.35, cornerRadius: 0.3, z: Z.sign });
  gfx.rect(box, { color: '#ffd35c', thickness: 0.14, cornerRadius: 0.3, z: Z.sign });
}

/** A frame round each copy on the planet that an update has left as it was. */
export function drawStragglers(world: World, gfx: Gfx, zoom: number): void {
  const factory = factoryOf(world);
  for (const straggler of stragglersLeft(world).filter(({ holder }) => !holder)) {
    const { x, y, width, height } = factory.footprint(factory.at(straggler.x, straggler.y) as number);
    gfx.rect([x, y, width, height], { color: GIVES, thickness: 4 / zoom, z: Z.ghost });
  }
}
