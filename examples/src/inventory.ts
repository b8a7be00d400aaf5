// Inventory: a grid of slots in a pixel-art theme. Press one to use it, or drag it to another.
import { defineGame } from '@tickwork/engine';
import { bitmapFont } from '@tickwork/engine/text';
import {
  button,
  grid,
  image,
  label,
  menu,
  type Theme,
  ui,
  type Widget,
  type Widgets,
} from '@tickwork/engine/ui';

const ITEMS = {
  Coin: { frame: 0, about: 'Good anywhere, even here.' },
  Potion: { frame: 1, about: 'Tastes of cherries and rust.' },
  Sword: { frame: 2, about: 'The sharp end goes first.' },
  Key: { frame: 3, about: 'Opens something, somewhere.' },
  Shield: { frame: 4, about: 'Dented on both sides.' },
  Apple: { frame: 5, about: 'Only one careful owner.' },
};

const THEME: Partial<Theme> = {
  font: 'letters',
  gap: 2,
  padding: 8,
  panel: { image: 'frame' },
  button: { image: 'key' },
};

interface State {
  slots: ({ name: keyof typeof ITEMS; count: number } | undefined)[];
  selected: number;
}

function use({ slots }: State, index: number): void {
  const item = slots[index];
  if (!item) return;
  item.count--;
  if (item.count === 0) slots[index] = undefined;
}

function swap({ slots }: State, from: number, to: number): void {
  const moved = slots[from];
  slots[from] = slots[to];
  slots[to] = moved;
}

function slot(state: State, index: number): Widget {
  const item = state.slots[index];
  return button(item?.name ?? 'Empty', () => use(state, index), {
    id: `slot ${index}`,
    width: 28,
    height: 28,
    content: item && [
      image('items', { frame: ITEMS[item.name].frame, scale: 2 }),
      item.count > 1 && label(item.count, { anchor: 'bottomRight', margin: 1, outline: {} }),
    ],
    drag: item && index,
    onDrop: (from) => swap(state, from, index),
    onFocus() {
      state.selected = index;
    },
  });
}

function bag(state: State): Widgets {
  const item = state.slots[state.selected];
  const slots = state.slots.map((_, index) => slot(state, index));
  return menu({ title: 'Bag' }, [
    grid({ columns: 5 }, slots),
    label(item?.name ?? 'Empty', { color: '#9fd0ff' }),
    label(item ? ITEMS[item.name].about : ''),
  ]);
}

export default defineGame({
  view: { width: 200, height: 150 },
  background: '#3b2f4a',
  assets: {
    sprites: {
      items: { image: 'ui/items.png', frames: 6 },
      frame: { image: 'ui/frame.png', frames: 9, rows: 3 },
      key: { image: 'ui/key.png', frames: 9, rows: 3 },
    },
    fonts: { letters: bitmapFont('ui/letters.fnt') },
  },
  init: (): State => ({
    slots: [
      { name: 'Sword', count: 1 },
      { name: 'Shield', count: 1 },
      { name: 'Potion', count: 3 },
      { name: 'Apple', count: 5 },
      undefined,
      { name: 'Coin', count: 42 },
      { name: 'Key', count: 1 },
      undefined,
      undefined,
      undefined,
    ],
    selected: 0,
  }),
  plugins: [ui({ widgets: bag, theme: THEME })],
});
