import { Flash, Light } from '@tickwork/engine/effects';
import { Body, Collider, type MapObject, Solid, Velocity } from '@tickwork/engine/kit';
import { Breakable, Chest, Door, Harmful, Monster, Upright, Usable, Warden } from './components.ts';
import type { Item } from './items.ts';
import { sceneryMakers, upright } from './scenery.ts';
import type { Place } from './state.ts';

export const WARDEN_HEALTH = 26;

function monster(speed: number, health: number, loot: Item[]) {
  return [
    Monster({ speed }),
    Breakable({ health, loot }),
    Harmful(),
    Upright({ footY: 8 }),
    Collider({ radius: 6, offsetY: 2 }),
    Body({ mass: 1 }),
    Velocity(),
    Flash({ amount: 0 }),
  ];
}

function obstacle(object: MapObject) {
  return [upright(object), Collider({ radius: 6, offsetY: 3 }), Solid()];
}

/** What `spawnMap` makes of each class of object in the maps. */
export const makers = {
  ...sceneryMakers,
  slime: () => monster(30, 3, ['coin', 'coin']),
  bat: () => monster(54, 2, ['coin']),
  warden: () => [
    ...monster(26, WARDEN_HEALTH, ['ember']),
    Warden,
    Collider({ radius: 11 }),
    Upright({ footY: 14 }),
    Light({ radius: 90, color: '#70c0ff', intensity: 0.5, shadows: false }),
  ],
  pot: (object: MapObject) => [...obstacle(object), Breakable({ health: 1, loot: ['coin'] })],
  villager: (object: MapObject) => [...obstacle(object), Usable({ verb: 'Talk', story: object.name })],
  hearth: (object: MapObject) => [
    upright(object),
    Collider({ width: 32, height: 32, offsetY: 8 }),
    Usable({ verb: 'Tend', story: 'hearth' }),
  ],
  chest: (object: MapObject) => [
    ...obstacle(object),
    Chest({
      name: object.name,
      item: object.properties.item as Item,
      count: Number(object.properties.count),
    }),
    Usable({ verb: 'Open', story: 'chest' }),
  ],
  gate: ({ width, height }: MapObject) => [
    Collider({ width, height }),
    Solid,
    Usable({ verb: 'Unlock', story: 'gate' }),
  ],
  door: ({ name, width, height }: MapObject) => [Collider({ width, height }), Door({ to: name as Place })],
};
