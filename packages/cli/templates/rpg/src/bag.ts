import type { Context } from '@tickwork/engine';
import { popScene, type SceneHooks } from '@tickwork/engine/kit';
import { button, grid, image, label, menu, type Widgets } from '@tickwork/engine/ui';
import { FAINT, GOLD, INK } from './assets.ts';
import { ITEMS, type Item } from './items.ts';
import { drinkPotion } from './loot.ts';
import type { State } from './state.ts';

function slot(state: State, context: Context, item: Item): Widgets {
  const count = state.adventure.bag[item];
  function press(): void {
    if (item === 'potion') drinkPotion(state, context);
  }
  return button(count > 0 ? ITEMS[item].name : 'Empty', press, {
    id: item,
    width: 36,
    height: 36,
    content: [
      count > 0 && image('items', { frame: ITEMS[item].frame, scale: 2 }),
      count > 1 && label(count, { anchor: 'bottomRight', margin: 2, outline: { color: INK } }),
    ],
    onFocus() {
      state.selectedItem = item;
    },
  });
}

function bagMenu(state: State, context: Context): Widgets {
  const close = () => popScene(context.world);
  const slots = Object.keys(ITEMS).map((item) => slot(state, context, item as Item));
  const { name, about } = ITEMS[state.selectedItem];
  const isOwned = state.adventure.bag[state.selectedItem] > 0;
  return menu({ title: 'Bag', dim: true, onBack: close }, [
    grid({ columns: slots.length }, slots),
    label(isOwned ? name : 'Empty', { color: GOLD }),
    label(isOwned ? about : 'There is room for something here.', { color: FAINT }),
    button('Close', close),
  ]);
}

export const bag: SceneHooks<State> = {
  widgets: bagMenu,
  update(_, { world, actions }) {
    if (actions.pressed('bag')) popScene(world);
  },
};
