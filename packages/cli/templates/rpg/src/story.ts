import { type Entity, vec } from '@tickwork/engine';
import { Ambient, Light } from '@tickwork/engine/effects';
import {
  act,
  positionOf,
  pushScene,
  type Sequence,
  say,
  sequence,
  shake,
  tween,
  wait,
  walk,
} from '@tickwork/engine/kit';
import { Chest } from './components.ts';
import { ITEMS, type Item } from './items.ts';
import { openChest, openGate } from './locks.ts';
import { kindle } from './scenery.ts';
import { FULL_HEALTH, type State, saveAdventure } from './state.ts';
import { travel } from './travel.ts';

// A story reads and changes the game only within steps such as `act`, so that it survives a rewind.

function countOf(item: Item) {
  return act((state: State) => state.adventure.bag[item]);
}

function give(item: Item, count: number) {
  return act((state: State) => {
    state.adventure.bag[item] += count;
  });
}

function remember(deed: string) {
  return act((state: State, { world }) => {
    state.adventure.done.push(deed);
    saveAdventure(state, world);
  });
}

function play(sound: string) {
  return act((_, { audio }) => audio.play(sound));
}

function* opening(maren: Entity, hero: Entity) {
  const speaker = 'Maren';
  yield* wait(30);
  yield* walk(maren, (_, { world }) => vec.add(positionOf(world, hero), [-18, -26]), { speed: 40 });
  yield* say(
    'The hearth is cold. In the night, the [color=#70e0f0]Warden[/color] came up from the crypt and took its [color=gold]Ember[/color].',
    { speaker },
  );
  const choices = ['I will bring it back', 'Why me?'];
  const reply = yield* say('Without it, the sun will not rise on this vale. Will you go?', {
    speaker,
    choices,
  });
  if (reply === 'Why me?') yield* say('You own a sword. I own a stick.', { speaker });
  yield* say('The crypt is up the [color=gold]north[/color] road. Come back to me if you are hurt.', {
    speaker,
  });
  yield* remember('opening');
}

function* talkToMaren() {
  const speaker = 'Maren';
  if (yield* countOf('ember')) {
    yield* say('You have it! To the hearth, quickly.', { speaker });
    return;
  }
  yield* act((state: State) => {
    state.adventure.health = FULL_HEALTH;
  });
  yield* play('heal');
  yield* say('There, as good as new. The Warden glows before it casts, so get behind a pillar.', { speaker });
}

function* buy(item: Item, price: number) {
  const speaker = 'Pim';
  if ((yield* countOf('coin')) < price) {
    yield* say('Your purse is too light. People keep coins in pots, I hear.', { speaker });
    return;
  }
  yield* give('coin', -price);
  yield* give(item, 1);
  yield* play('coin');
  yield* say(`One [icon=items:${ITEMS[item].frame}] for you. No refunds from the grave!`, { speaker });
}

function* talkToPim() {
  const potion = 'A potion, for 6 coins';
  const blade = 'A keen blade, for 25 coins';
  const hasBlade = yield* countOf('blade');
  const choices = hasBlade ? [potion, 'Nothing'] : [potion, blade, 'Nothing'];
  const reply = yield* say('Bad night, good prices. What will it be?', { speaker: 'Pim', choices });
  if (reply === potion) yield* buy('potion', 6);
  if (reply === blade) yield* buy('blade', 25);
}

function* talkToWren() {
  const speaker = 'Wren';
  yield* say('I never went in the crypt. And I never saw a [color=gold]key[/color] in the west room.', {
    speaker,
  });
  yield* say('The bats are very fast. I expect.', { speaker });
}

function* lookInChest(chest: Entity) {
  const { name, item, count } = yield* act((_, { world }) => world.get(chest, Chest));
  yield* act((_, { world }) => openChest(world, chest));
  yield* give(item, count);
  yield* remember(name);
  yield* play('fanfare');
  const amount = count > 1 ? count : 'the';
  yield* say(
    `You found ${amount} [icon=items:${ITEMS[item].frame}] [color=gold]${ITEMS[item].name}[/color]!`,
  );
}

function* tryGate(gate: Entity) {
  if ((yield* countOf('key')) === 0) {
    yield* say('It is locked. The [color=gold]key[/color] must be somewhere in the crypt.');
    return;
  }
  yield* give('key', -1);
  yield* play('rumble');
  yield* act((_, { world }) => shake(world, 2, 30));
  yield* wait(30);
  yield* act((state: State, { world }) => openGate(state, world, gate));
  yield* remember('gate');
}

function* takeEmber() {
  yield* act((_, { audio }) => audio.stopMusic({ fadeTicks: 40 }));
  yield* play('fanfare');
  yield* say('The [icon=items:4] [color=gold]Ember[/color] is warm in your hands. You run for the stairs.');
  yield* act((state: State, { world }) => travel(state, world, 'village', 'from dungeon'));
}

function* tendHearth(hearth: Entity) {
  if ((yield* countOf('ember')) === 0) {
    yield* say('Cold ashes. This fire had burned for three hundred years.');
    return;
  }
  yield* give('ember', -1);
  yield* play('rumble');
  yield* act((_, { world }) => {
    const [dusk] = world.query(Ambient);
    for (const lamp of world.query(Light)) world.remove(lamp, Light);
    kindle(world, hearth);
    tween(world, dusk, Ambient, { to: { color: '#f0e4dc' }, ticks: 150 });
  });
  yield* wait(150);
  yield* say('Morning, at last. Come in, all of you. Breakfast is on Pim.', { speaker: 'Maren' });
  yield* act((_, { world }) => pushScene(world, 'won'));
}

/** Each is started with the thing that was used, and the hero. A villager's has their name in the map. */
export const stories: Record<string, Sequence<[Entity, Entity]>> = {
  opening: sequence('opening', opening),
  Maren: sequence('Maren', talkToMaren),
  Pim: sequence('Pim', talkToPim),
  Wren: sequence('Wren', talkToWren),
  chest: sequence('chest', lookInChest),
  gate: sequence('gate', tryGate),
  ember: sequence('ember', takeEmber),
  hearth: sequence('hearth', tendHearth),
};
