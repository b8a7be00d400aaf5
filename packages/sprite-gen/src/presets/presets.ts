import { bug, creature, face, slime } from './beings.ts';
import { droid, flask, jewel, weapon } from './families.ts';
import { gem, potion, shield, sword } from './items.ts';
import { robot, saucer, ship } from './machines.ts';
import { mushroom, pine, rock, tree } from './nature.ts';

/** Templates, as text, for sprites of 16×16. */
export const presets = {
  ship,
  saucer,
  robot,
  creature,
  slime,
  bug,
  face,
  tree,
  pine,
  mushroom,
  rock,
  gem,
  potion,
  sword,
  shield,
  droid,
  jewel,
  flask,
  weapon,
};
