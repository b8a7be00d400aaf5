// Node store: each kind of house is built once and placed many times. Click for night.
import { createNodeStore, defineGame, nodes, translate } from '@tickwork/engine';

export const houses = createNodeStore(
  (floors: number, { night }) =>
    nodes.branch([
      nodes.rect([0, -floors * 28 - 8, 46, floors * 28 + 8], {
        color: night ? '#2b3150' : `hsl(${floors * 50} 35% 62%)`,
      }),
      ...Array.from({ length: floors * 2 }, (_, i) =>
        nodes.rect([8 + (i % 2) * 19, -28 - (i >> 1) * 28, 11, 16], {
          color: night && (i + floors) % 3 ? 'gold' : '#1b2030',
        }),
      ),
    ]),
  { night: false },
);

export default defineGame({
  init: ({ random }) => ({ night: false, street: Array.from({ length: 48 }, () => random.int(2, 6)) }),
  update(state, { mouse }) {
    if (mouse.pressed('Left')) state.night = !state.night;
  },
  draw({ night, street }, gfx) {
    houses.configure({ night });
    gfx.clear(night ? '#0d1020' : '#bfe3f7');
    for (const [i, floors] of street.entries()) {
      gfx.node(houses.get(floors), { transform: translate(2 + (i % 16) * 50, 240 + (i >> 4) * 180) });
    }
    gfx.text(`${street.length} houses, ${houses.builds} builds`, [16, 12], {
      color: night ? 'white' : 'black',
    });
  },
});
