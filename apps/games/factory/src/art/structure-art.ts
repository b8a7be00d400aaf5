// Sixteen pixels to a tile. Whatever has a direction faces east.
import type { Sheet } from '@tickwork/engine';
import { OUTLINE } from './items.ts';
import { type Metal, type Pen, sheet } from './pen.ts';

const STEEL: Metal = ['#4b5163', '#727b90', '#9ea8ba'];
const YELLOW: Metal = ['#a8721f', '#e6b030', '#fbdd70'];
const RED: Metal = ['#8f2f35', '#d6524a', '#f58a70'];
const BLUE: Metal = ['#28558f', '#4590d8', '#86c5f5'];
const GREEN: Metal = ['#27703f', '#45b061', '#8fe093'];
const PURPLE: Metal = ['#563a8f', '#8c63d1', '#bd9cf2'];
const BRICK: Metal = ['#6b4640', '#a06a55', '#c99573'];
const TEAL: Metal = ['#27566b', '#3f8794', '#74bcbd'];
const WHITE: Metal = ['#8b91a6', '#cfd5e0', '#f4f6fa'];
const ORANGE: Metal = ['#9c4a1c', '#e8822f', '#fbb566'];
const RUBBER = '#33323f';

export const BELT_FRAMES = 8;

/** `place` maps a pixel to how far it is along the belt and across it. */
function beltOf(metal: Metal, place: (x: number, y: number) => [along: number, across: number]): Sheet {
  return sheet(16, 16, BELT_FRAMES, (pen, frame) => {
    for (let i = 0; i < 256; i++) {
      const [along, across] = place(i % 16, i >> 4);
      const fromMiddle = Math.abs(across - 7.5);
      if (fromMiddle > 7) continue;
      const chevron = (Math.round(along + fromMiddle - 0.5) - frame + 16) % 8 < 2 && fromMiddle < 3;
      pen.rect(
        i % 16,
        i >> 4,
        1,
        1,
        fromMiddle > 6 ? OUTLINE : fromMiddle > 5 ? STEEL[1] : chevron ? metal[1] : RUBBER,
      );
    }
  });
}

const straight = (metal: Metal): Sheet => beltOf(metal, (x, y) => [x, y]);

/** Fed from the north, leaving to the east. */
const corner = (metal: Metal): Sheet =>
  beltOf(metal, (x, y) => [
    (Math.atan2(y + 0.5, 15.5 - x) / Math.PI) * 32 - 0.5,
    Math.hypot(15.5 - x, y + 0.5) - 0.5,
  ]);

/** An entrance, with its hood to the east. An exit is its mirror image, whose arrow still points east. */
const tunnel = (metal: Metal): Sheet =>
  sheet(16, 16, 2, (pen, exit) =>
    pen
      .block(exit ? 0 : 5, 0, 11, 16, metal)
      .rect(exit ? 9 : 5, 3, 2, 10, OUTLINE)
      .arrow(exit ? 6 : 12, 7, 4, OUTLINE),
  );

const armBase = (metal: Metal): Sheet =>
  sheet(16, 16, 1, (pen) =>
    pen
      .arrow(15, 8, 5, OUTLINE)
      .arrow(14, 8, 3, metal[2])
      .disc(2, 3, 10, OUTLINE)
      .disc(3, 4, 8, STEEL[1])
      .disc(5, 6, 4, STEEL[0]),
  );

/** From its pivot at the left to its claw. */
const armHand = (metal: Metal, length: number): Sheet =>
  sheet(length, 8, 1, (pen) =>
    pen
      .block(0, 2, length - 3, 4, metal)
      .rect(1, 3, length - 5, 1, metal[2])
      .block(length - 5, 0, 5, 8, STEEL)
      .rect(length - 2, 2, 2, 4, 'transparent'),
  );

function cog(pen: Pen, x: number, y: number, size: number, frame: number, metal: Metal): void {
  const middle = size / 2;
  for (const [grow, color] of [
    [1, OUTLINE],
    [0, metal[1]],
  ] as const) {
    for (let tooth = 0; tooth < 6; tooth++) {
      const angle = ((tooth + frame / 4) * Math.PI) / 3;
      const [left, top] = [
        x + middle + Math.cos(angle) * middle - 1.5,
        y + middle + Math.sin(angle) * middle - 1.5,
      ].map(Math.round);
      pen.rect(left - grow, top - grow, 3 + 2 * grow, 3 + 2 * grow, color);
    }
    pen.disc(x - grow, y - grow, size + 2 * grow, color);
  }
  pen.disc(x + 2, y + 2, size - 4, metal[2]).disc(x + middle - 2, y + middle - 2, 4, OUTLINE);
}

const ring = (metal: Metal): Sheet =>
  sheet(16, 16, 1, (pen) =>
    pen
      .disc(0, 1, 14, OUTLINE)
      .arrow(15, 8, 6, OUTLINE)
      .disc(1, 2, 12, metal[1])
      .arrow(14, 8, 4, '#ffffff')
      .disc(3, 4, 8, metal[0]),
  );
const port = (metal: Metal): Sheet =>
  sheet(16, 16, 1, (pen) => pen.block(0, 0, 16, 16, metal).rect(3, 3, 10, 10, metal[0]));

export const structureArt: Record<string, Sheet> = {
  belt: straight(YELLOW),
  fast_belt: straight(RED),
  express_belt: straight(BLUE),
  underground: tunnel(YELLOW),
  fast_underground: tunnel(RED),
  express_underground: tunnel(BLUE),
  arm: armBase(YELLOW),
  long_arm: armBase(RED),
  filter_arm: armBase(PURPLE),
  source: ring(GREEN),
  sink: ring(ORANGE),
  hole: sheet(16, 16, 1, (pen) =>
    pen.block(0, 0, 16, 16, STEEL).disc(2, 2, 12, OUTLINE).disc(4, 5, 8, '#0b0a10'),
  ),
  splitter: sheet(16, 32, 1, (pen) =>
    pen
      .block(2, 0, 12, 32, YELLOW)
      .arrow(10, 8, 5, OUTLINE)
      .arrow(10, 23, 5, OUTLINE)
      .rect(4, 15, 8, 1, YELLOW[0]),
  ),
  merger: sheet(16, 16, 1, (pen) =>
    pen
      .block(0, 0, 16, 16, TEAL)
      .rect(3, 6, 6, 2, OUTLINE)
      .rect(5, 3, 2, 8, OUTLINE)
      .arrow(12, 7, 4, OUTLINE),
  ),
  chest: sheet(16, 16, 1, (pen) =>
    pen
      .block(1, 1, 14, 14, BRICK)
      .rect(2, 6, 12, 1, OUTLINE)
      .rect(4, 2, 1, 12, BRICK[0])
      .rect(11, 2, 1, 12, BRICK[0])
      .block(6, 5, 4, 5, YELLOW),
  ),
  miner: sheet(32, 32, 5, (pen, frame) => {
    for (const [x, y] of [
      [0, 1],
      [24, 1],
      [0, 23],
      [24, 23],
    ])
      pen.block(x, y, 8, 8, STEEL);
    pen.block(3, 3, 26, 26, YELLOW).disc(7, 6, 18, OUTLINE).disc(8, 7, 16, '#40322c').rivets(6, 6, 19, 17);
    cog(pen, 11, 10, 10, frame, WHITE);
  }),
  furnace: sheet(32, 32, 5, (pen, frame) => {
    pen.block(1, 4, 30, 27, BRICK);
    for (let row = 0; row < 4; row++)
      for (let x = 4 + (row % 2) * 3; x < 26; x += 7) pen.rect(x, 9 + row * 5, 5, 1, BRICK[0]);
    pen
      .block(18, 0, 10, 11, STEEL)
      .rect(20, 2, 6, 3, OUTLINE)
      .block(7, 15, 18, 14, STEEL)
      .rect(9, 18, 14, 9, OUTLINE);
    for (let x = 0; frame > 0 && x < 12; x++) {
      const height = 3 + ((x * 5 + frame * 3) % 5);
      pen.rect(10 + x, 26 - height, 1, height, '#f0662b').rect(10 + x, 28 - height, 1, height - 2, '#ffd35c');
    }
  }),
  assembler: sheet(48, 48, 5, (pen, frame) => {
    pen.block(1, 1, 46, 46, TEAL).rivets(5, 5, 37, 34).block(7, 6, 34, 22, [OUTLINE, RUBBER, OUTLINE]);
    cog(pen, 12, 11, 12, frame, WHITE);
    cog(pen, 27, 13, 8, -frame, YELLOW);
    pen.block(17, 29, 14, 14, [OUTLINE, WHITE[0], OUTLINE]).block(35, 31, 6, 6, frame > 0 ? GREEN : STEEL);
    for (let y = 31; y < 40; y += 3) pen.rect(7, y, 7, 1, TEAL[0]);
  }),
  lab: sheet(48, 48, 5, (pen, frame) => {
    const glass = frame > 0 ? ['#2f7fd6', '#63c3f7', '#e2f7ff'] : ['#2c4468', '#42679a', '#9db9dd'];
    pen
      .block(1, 3, 46, 44, WHITE)
      .rivets(5, 7, 37, 32)
      .disc(8, 4, 32, OUTLINE)
      .disc(9, 5, 30, glass[0])
      .disc(11, 6, 25, glass[1])
      .disc(15, 10, 6, glass[2]);
    for (let i = 0; frame > 0 && i < 4; i++)
      pen.disc(15 + i * 5, 28 - ((frame * 3 + i * 5) % 12), 3, glass[2]);
    for (const [i, metal] of [RED, GREEN, BLUE].entries()) pen.block(14 + i * 7, 37, 6, 6, metal);
  }),
  hub: sheet(64, 64, 1, (pen) => {
    pen.block(0, 0, 64, 64, STEEL);
    for (let i = 3; i < 58; i += 6)
      pen
        .rect(i, 3, 3, 2, YELLOW[1])
        .rect(i, 56, 3, 2, YELLOW[1])
        .rect(3, i, 2, 3, YELLOW[1])
        .rect(59, i, 2, 3, YELLOW[1]);
    pen
      .disc(8, 7, 48, OUTLINE)
      .disc(9, 8, 46, RUBBER)
      .disc(12, 11, 40, STEEL[0])
      .block(20, 28, 8, 14, RED)
      .block(36, 28, 8, 14, RED);
    pen
      .disc(26, 8, 12, OUTLINE)
      .block(26, 13, 12, 27, WHITE)
      .disc(27, 9, 10, RED[1])
      .rect(27, 15, 10, 4, WHITE[1])
      .disc(29, 20, 6, OUTLINE)
      .disc(30, 21, 4, BLUE[2]);
  }),
};

structureArt.drill = structureArt.miner;

/** The kinds whose picture doesn't turn with them. */
export const UPRIGHT = ['chest', 'furnace', 'assembler', 'lab', 'miner', 'hole'];

export const corners: Record<string, Sheet> = {
  belt: corner(YELLOW),
  fast_belt: corner(RED),
  express_belt: corner(BLUE),
};
export const hands: Record<string, Sheet> = {
  arm: armHand(YELLOW, 16),
  long_arm: armHand(RED, 30),
  filter_arm: armHand(PURPLE, 16),
};
/** An arm from the side, which is easier to tell at a button's size than its view from above. */
const armIcon = (metal: Metal): Sheet =>
  sheet(16, 16, 1, (pen) =>
    pen
      .block(2, 2, 5, 11, metal)
      .block(2, 1, 12, 5, metal)
      .block(0, 11, 10, 5, STEEL)
      .block(9, 4, 7, 6, WHITE)
      .rect(12, 7, 1, 3, OUTLINE),
  );

export const armIcons: Record<string, Sheet> = {
  arm: armIcon(YELLOW),
  long_arm: armIcon(RED),
  filter_arm: armIcon(PURPLE),
};
export const ports = { input: port(GREEN), output: port(ORANGE) };

/** Where something comes out: over a tile's east edge. */
export const outlet = sheet(16, 16, 1, (pen) => pen.arrow(15, 8, 7, OUTLINE).arrow(14, 8, 5, '#ffffff'));

const sign = (metal: Metal, mark: (pen: Pen) => unknown): Sheet =>
  sheet(11, 11, 1, (pen) => mark(pen.disc(0, 0, 11, OUTLINE).disc(1, 1, 9, metal[1])));

export const signs = {
  starved: sign(YELLOW, (pen) => pen.rect(5, 2, 1, 4, OUTLINE).rect(5, 7, 1, 2, OUTLINE)),
  blocked: sign(RED, (pen) => pen.rect(2, 5, 7, 1, '#ffffff')),
};

/** Each kind's colour on the map. */
export const mapColors: Record<string, string> = {
  belt: YELLOW[1],
  underground: YELLOW[0],
  arm: WHITE[1],
  miner: YELLOW[2],
  furnace: RED[1],
  assembler: TEAL[2],
  lab: BLUE[2],
  module: PURPLE[2],
  chest: WHITE[2],
};
