import { expect, test } from 'vitest';
import { component, createWorld, hash, keepComponents, restore, snapshot, u16 } from '../src/index.ts';
import { keptComponentsOf } from '../src/inspect/index.ts';

const Fuel = component('Fuel', { litres: u16 });

function keeping(litres) {
  const world = createWorld();
  const tank = { entity: world.spawn(), litres };
  keepComponents(world, {
    names: ['Fuel'],
    save: () => ({
      Fuel: {
        entities: Uint32Array.of(tank.entity),
        fields: { litres: { kind: 'u16', values: Uint16Array.of(tank.litres) } },
      },
    }),
    restore(components) {
      tank.litres = components.Fuel.fields.litres.values[0];
    },
  });
  return { world, tank };
}

test('a kept component hashes and restores as a stored one does, in both directions', () => {
  const stored = createWorld();
  const entity = stored.spawn(Fuel({ litres: 7 }));
  const { world, tank } = keeping(3);
  expect(hash(world)).not.toBe(hash(stored));
  restore(world, snapshot(stored));
  expect([tank.litres, hash(world)]).toEqual([7, hash(stored)]);
  tank.litres = 9;
  restore(stored, snapshot(world));
  expect(stored.get(entity, Fuel).litres).toBe(9);
});

test('the inspector can read a kept component', () => {
  const { world, tank } = keeping(3);
  const [{ name, entities, read }] = keptComponentsOf(world);
  expect([name, entities, read(tank.entity)]).toEqual(['Fuel', [tank.entity], { litres: 3 }]);
});
