/** Each `frame` is in the sprite `items`. */
export const ITEMS = {
  coin: { frame: 0, name: 'Coins', about: 'Pim takes these, and nothing else.' },
  potion: { frame: 1, name: 'Potion', about: 'Mends three hearts. Press it to drink.' },
  key: { frame: 2, name: 'Brass key', about: 'It fits the gate in the crypt.' },
  blade: { frame: 3, name: 'Keen blade', about: 'It strikes twice as hard.' },
  ember: { frame: 4, name: 'The Ember', about: 'Still warm. It belongs in the hearth.' },
};

export type Item = keyof typeof ITEMS;

export const FULL_HEART_FRAME = 5;
export const EMPTY_HEART_FRAME = 6;
