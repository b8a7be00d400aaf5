import { type Context, View, type World, worldToScreen } from '@tickwork/engine';
import { bindings } from '@tickwork/engine/controls';
import { positionOf, pushScene } from '@tickwork/engine/kit';
import { markup } from '@tickwork/engine/text';
import { bar, button, column, image, label, row, type Widgets } from '@tickwork/engine/ui';
import { GOLD, INK } from './assets.ts';
import { Breakable, Hero, Monster, Usable, Warden } from './components.ts';
import { isPlaying } from './controls.ts';
import { EMPTY_HEART_FRAME, FULL_HEART_FRAME, ITEMS, type Item } from './items.ts';
import { WARDEN_HEALTH } from './makers.ts';
import { speechBox } from './speech.ts';
import { type Adventure, FULL_HEALTH, type State } from './state.ts';
import { usableNearHero, use } from './using.ts';

const outline = { color: INK };

function hearts({ health }: Adventure): Widgets {
  const icons = [];
  for (let heart = 1; heart <= FULL_HEALTH; heart++) {
    icons.push(image('items', { frame: heart <= health ? FULL_HEART_FRAME : EMPTY_HEART_FRAME }));
  }
  return row({ gap: 0 }, icons);
}

function counter({ bag }: Adventure, item: Item): Widgets {
  const icon = image('items', { frame: ITEMS[item].frame, label: ITEMS[item].name });
  return row({ gap: 1, align: 'center' }, [icon, label(bag[item], { outline })]);
}

function goalOf({ place, bag, done }: Adventure): string {
  if (bag.ember > 0) return 'Light the hearth';
  if (place === 'village') return 'Go north to the crypt';
  if (done.includes('gate')) return 'Take back the Ember';
  return bag.key > 0 ? 'Unlock the gate' : 'Find the key';
}

function wardenBar(world: World): Widgets {
  const [warden] = world.query(Warden);
  if (!warden || !world.get(warden, Monster).isAwake) return [];
  const { health } = world.get(warden, Breakable);
  return column({ anchor: 'bottom', gap: 1 }, [
    label('The Warden', { outline, align: 'center' }),
    bar('The Warden', health, { max: WARDEN_HEALTH, color: '#70e0f0', width: 140 }),
  ]);
}

/** A button over whatever the hero could use, which also names its key. */
function usePrompt({ world, camera }: Context): Widgets {
  const usable = usableNearHero(world);
  if (!usable) return [];
  const [x, y] = positionOf(world, usable);
  const [, heroY] = positionOf(world, world.query(Hero)[0]);
  const above = [x, Math.min(y, heroY) - 14];
  const at = worldToScreen(camera, world.resource(View), above);
  const bound = bindings(world);
  const value = bound.device === 'touch' ? undefined : bound.label('use');
  return button(world.get(usable, Usable).verb, () => use(world, usable), { anchor: 'bottom', at, value });
}

function controlsHint(world: World): Widgets {
  const bound = bindings(world);
  if (bound.device === 'touch') return [];
  const hints = ['attack', 'drink', 'bag'].map(
    (action) => markup`[color=gold]${bound.label(action)}[/color] ${action}   `,
  );
  return label(hints.flat(), { anchor: 'bottomLeft', outline });
}

export function hud({ adventure }: State, context: Context): Widgets {
  const { world } = context;
  const status = column({ gap: 1, margin: 4 }, [
    hearts(adventure),
    row({ gap: 6 }, [counter(adventure, 'coin'), counter(adventure, 'potion')]),
  ]);
  if (!isPlaying(world)) return [status, speechBox(world)];
  return [
    status,
    label(goalOf(adventure), { anchor: 'top', color: GOLD, outline }),
    row({ anchor: 'topRight', margin: 4 }, [
      button('Bag', () => pushScene(world, 'bag')),
      button('Menu', () => pushScene(world, 'paused')),
    ]),
    adventure.place === 'village' && controlsHint(world),
    wardenBar(world),
    usePrompt(context),
  ];
}
