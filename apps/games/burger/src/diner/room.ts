import { createRandom, nodes, type Rect, type RenderNode } from '@tickwork/engine';
import { INK, PALETTE } from '../art/palette.ts';
import { PROPS } from '../art/props.ts';
import { COUNTER_Y, VIEW } from './places.ts';

const block = (color: string, ...rect: Rect): RenderNode => nodes.rect(rect, { color });
const band = (color: string, y: number, height: number): RenderNode => block(color, 0, y, VIEW.width, height);
const repeat = (count: number, make: (index: number) => RenderNode | RenderNode[]): RenderNode[] =>
  Array.from({ length: count }, (_, index) => make(index)).flat();

/** The town at dusk. */
function street(left: number, top: number, width: number): RenderNode[] {
  const random = createRandom('street');
  const sky = ['#3d4675', '#5b5190', '#8f5fa0', '#d47a9a', '#f7a58a'];
  return [
    block(INK, left - 3, top - 3, width + 6, 46),
    block(PALETTE.s, left - 2, top - 2, width + 4, 44),
    ...sky.map((color, row) => block(color, left, top + row * 7, width, 40 - row * 7)),
    ...repeat(12, () => block(PALETTE.c, left + random.int(1, width - 2), top + random.int(1, 15), 1, 1)),
    ...repeat(width / 8, (house) => {
      const [x, height] = [left + house * 8, random.int(6, 18)];
      const y = top + 40 - height;
      return [
        block(house % 2 ? '#453a6b' : '#37305a', x, y, 8, height),
        ...repeat(3, () =>
          block(PALETTE.a, x + 1 + 2 * random.int(0, 2), y + 2 + 3 * random.int(0, height / 4 - 1), 1, 1),
        ),
      ];
    }),
    block(PALETTE.s, left + width / 2 - 1, top, 2, 40),
  ];
}

export const BACK_WALL = nodes.cached([
  band('#7ccbbd', 0, 72),
  ...repeat(26, (stripe) => block('#74c2b5', stripe * 8, 0, 4, 64)),
  band('#f6e7c8', 72, 30),
  ...repeat(4, (row) => [
    band('#e2cda8', 78 + row * 7, 1),
    ...repeat(18, (tile) => block('#e2cda8', tile * 12 + (row % 2) * 6, 72 + row * 7, 1, 7)),
  ]),
  band(PALETTE.w, 64, 6),
  ...repeat(70, (check) => block('#ec8f8f', check * 3, 64 + (check % 2) * 3, 3, 3)),
  band('#d9b98c', 70, 2),
  ...street(112, 17, 88),
  block(INK, 12, 15, 46, 15),
  nodes.rect([13.5, 16.5, 43, 12], { color: '#ff7fa8', thickness: 1 }),
  block(INK, 68, 47, 32, 2),
  nodes.sprite(PROPS.bottles, [72, 36]),
  ...repeat(13, (flap) => {
    const color = flap % 2 ? PALETTE.w : PALETTE.r;
    return [
      block('#58a79f', flap * 16 + 2, 0, 14, 10),
      block(color, flap * 16, 0, 16, 6),
      block(color, flap * 16 + 2, 6, 12, 2),
    ];
  }),
]);

export const COUNTER = nodes.cached([
  band(INK, COUNTER_Y, 26),
  band('#c3cade', COUNTER_Y + 1, 7),
  band('#8f97b3', COUNTER_Y + 8, 2),
  band(PALETTE.R, COUNTER_Y + 11, 15),
  ...repeat(16, (pad) => [
    block('#d93a3a', pad * 13 + 1, COUNTER_Y + 13, 11, 11),
    block('#f0675a', pad * 13 + 2, COUNTER_Y + 14, 1, 6),
  ]),
  band('#a9b0c6', COUNTER_Y + 24, 2),
]);
