import { type Context, type Entity, type Point, Sprite, Transform, vec, type World } from '@tickwork/engine';
import { Light } from '@tickwork/engine/effects';
import { burst, positionOf, startSequence } from '@tickwork/engine/kit';
import { Hero, Orb, Pickup, Upright } from './components.ts';
import { ITEMS, type Item } from './items.ts';
import { healing } from './sparks.ts';
import { FULL_HEALTH, type State } from './state.ts';
import { stories } from './story.ts';

const POTION_HEARTS = 3;
const PULL_DISTANCE = 34;
const GRAB_DISTANCE = 6;

export function dropLoot(world: World, loot: Item[], at: Point): void {
  for (const item of loot) {
    const [x, y] = vec.add(at, vec.fromAngle(world.random.range(0, 360), 5));
    const pickup = world.spawn(
      Pickup({ item }),
      Transform({ x, y }),
      Sprite({ image: 'items', frame: ITEMS[item].frame }),
      Upright,
    );
    if (item === 'ember') world.add(pickup, Light({ radius: 120, color: '#ffa850', intensity: 1.5 }));
  }
}

export function collectLoot({ adventure }: State, { world, audio }: Context, hero: Entity): void {
  const pocket = positionOf(world, hero);
  for (const pickup of world.query(Pickup)) {
    const at = positionOf(world, pickup);
    const distance = vec.distance(at, pocket);
    if (distance < PULL_DISTANCE) {
      const [x, y] = vec.approach(at, pocket, 1);
      world.set(pickup, Transform, { x, y });
    }
    if (distance > GRAB_DISTANCE) continue;

    const { item } = world.get(pickup, Pickup);
    adventure.bag[item]++;
    audio.play('coin');
    world.despawn(pickup);
    if (item !== 'ember') continue;
    for (const orb of world.query(Orb)) world.despawn(orb);
    startSequence(world, stories.ember, pickup, hero);
  }
}

export function drinkPotion({ adventure }: State, { world, audio }: Context): void {
  if (adventure.bag.potion === 0 || adventure.health === FULL_HEALTH) return;
  const [hero] = world.query(Hero);
  adventure.bag.potion--;
  adventure.health = Math.min(adventure.health + POTION_HEARTS, FULL_HEALTH);
  audio.play('heal');
  burst(world, healing, positionOf(world, hero), 20);
}
