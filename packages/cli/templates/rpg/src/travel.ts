import type { World } from '@tickwork/engine';
import { Iris } from '@tickwork/engine/effects';
import { goToScene } from '@tickwork/engine/kit';
import type { Place, State } from './state.ts';

/** `entrance` is the name of a point in the place's map. */
export function travel(state: State, world: World, place: Place, entrance = 'start'): void {
  state.adventure.place = place;
  state.entrance = entrance;
  goToScene(world, place, { transition: Iris({ color: '#181226' }), ticks: 60 });
}
