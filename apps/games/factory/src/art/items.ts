// Each item has an outline of its own as well as a colour, so that neither has to do alone.
import { drawing, remembered } from './drawings.ts';
import { box, cog, disc, type Form, joined, line, oval, polygon, rim, within, without } from './forms.ts';
import {
  AMBER,
  CORAL,
  CREAM,
  darker,
  INK,
  lighter,
  MINT,
  SKY,
  STEEL,
  TEAL,
  VIOLET,
  WHITE,
} from './palette.ts';
import type { Pen } from './pen.ts';

interface ItemArt {
  /** Its own colour, which the assembler that makes it takes too. */
  readonly color: number;
  paint(pen: Pen, color: number): unknown;
}

const science = (color: number, glass: Form): ItemArt => ({
  color,
  paint: (pen) =>
    pen
      .inked(joined(glass, box(12.5, 4, 7, 12)), 0xe4f6ff)
      .fill(within(glass, box(0, 14, 32, 18)), lighter(color, 0.1), { below: darker(color, 0.15) })
      .inked(box(11, 2, 10, 3.5, 1.5), color)
      .fill(joined(disc(12.5, 23, 2), disc(18.5, 19, 1.3)), WHITE, { opacity: 0.75 }),
});

const ITEMS: Record<string, ItemArt> = {
  coal: {
    color: 0x55517a,
    paint: (pen, color) =>
      pen
        .fill(polygon([5, 14, 12, 6, 23, 7, 28, 17, 22, 26, 9, 25], 3.4), 0xb9b6d8)
        .inked(polygon([5, 14, 12, 6, 23, 7, 28, 17, 22, 26, 9, 25], 0.8), 0x2f2c48)
        .fill(polygon([6, 14, 12.5, 7, 22, 8, 18, 16]), lighter(color, 0.2))
        .fill(polygon([19.5, 17, 23, 9, 27, 17, 22, 24]), color),
  },
  iron_ore: {
    color: 0x5b9df0,
    paint: (pen, color) =>
      pen
        .inked(polygon([4, 15, 15, 3.5, 27, 11, 27, 22, 15, 28.5, 6, 24], 0.8), darker(color, 0.25))
        .fill(polygon([4, 15, 15, 3.5, 17, 16, 6, 24]), color)
        .fill(polygon([15, 3.5, 27, 11, 17, 16]), lighter(color, 0.6)),
  },
  copper_ore: {
    color: 0xf57f35,
    paint: (pen, color) =>
      pen
        .solid(disc(16, 11, 8), color, 2)
        .solid(disc(9.5, 20, 6.5), color, 2)
        .solid(disc(22, 20, 7), color, 2)
        .fill(joined(disc(23.5, 21, 2), disc(14, 9, 1.6)), 0x6ff0cf),
  },
  iron_plate: {
    color: 0xbcd8f7,
    paint: (pen, color) =>
      pen
        .solid(box(4.5, 4.5, 23, 19.5, 3), color, 3.5)
        .fill(joined(line([9, 15, 15, 9], 2), line([13, 19, 22, 10], 3)), WHITE),
  },
  copper_plate: {
    color: 0xff9c55,
    paint: (pen, color) =>
      pen
        .solid(polygon([9, 9, 23, 9, 28, 19, 4, 19], 1.5), color, 5)
        .fill(line([11, 12, 19, 12], 2), lighter(color, 0.7)),
  },
  steel: {
    color: 0x7f8fbd,
    paint: (pen, color) =>
      pen.solid(joined(box(4, 3, 24, 6, 1), box(12, 4, 8, 20), box(4, 20, 24, 6, 1)), lighter(color), 3),
  },
  gear: {
    color: AMBER,
    paint: (pen, color) => pen.solid(without(cog(16, 15, 13.5, 7, 4.5), disc(16, 15, 4.5)), color, 2),
  },
  wire: {
    color: 0xf2743f,
    paint: (pen, color) =>
      pen
        .inked(joined(rim(disc(15, 15, 10.5), 3.6), line([15, 25.5, 28, 27], 3.6)), color)
        .inked(rim(disc(15, 15, 4.8), 3.2), lighter(color, 0.45)),
  },
  pipe: {
    color: TEAL,
    paint: (pen, color) =>
      pen
        .solid(line([10, 24, 10, 13, 13, 10, 24, 10], 9), color, 1)
        .solid(box(23, 3, 5.5, 14, 1.5), lighter(color, 0.5), 1)
        .solid(box(3, 23, 14, 5, 1.5), lighter(color, 0.5), 1),
  },
  plastic: {
    color: 0xff8fc5,
    paint: (pen, color) =>
      pen
        .solid(box(3, 12, 26, 10, 2.5), color, 5)
        .solid(oval(10, 9.5, 4, 2.8), lighter(color), 4)
        .solid(oval(22, 9.5, 4, 2.8), lighter(color), 4),
  },
  circuit: {
    color: 0x35bd68,
    paint: (pen, color) =>
      pen
        .solid(polygon([4, 7, 23, 7, 28, 12, 28, 23, 4, 23], 1.2), color, 2)
        .fill(joined(line([7, 11, 13, 11, 17, 15], 1.8), line([7, 19, 24, 19], 1.8)), 0xffe98a)
        .fill(joined(disc(7.5, 11, 2), disc(24, 19, 2)), 0xffe98a)
        .fill(box(16, 10, 7, 6, 1), INK),
  },
  battery: {
    color: 0xa9d93c,
    paint: (pen, color) =>
      pen
        .inked(box(13, 2, 6, 4, 1), CREAM)
        .solid(box(8, 6, 16, 21, 3), color, 2)
        .fill(polygon([18, 8.5, 11, 18, 15.5, 18, 14, 25, 21, 15, 16.5, 15], 0.3), INK),
  },
  motor: {
    color: 0x4a7df0,
    paint: (pen, color) =>
      pen
        .inked(box(22, 13, 8, 4, 1), CREAM)
        .inked(box(5, 22, 17, 5, 1), STEEL)
        .solid(box(2.5, 6, 22, 15, 5), color, 2)
        .fill(joined(...[8, 13.5, 19].map((x) => line([x, 9.5, x, 18], 2.2))), lighter(color, 0.7)),
  },
  frame: {
    color: 0xe3cf9f,
    paint: (pen, color) =>
      pen.solid(
        joined(rim(box(5.5, 5, 21, 20, 1), 4), line([6, 5, 26, 25], 3), line([26, 5, 6, 25], 3)),
        color,
        2,
      ),
  },
  processor: {
    color: VIOLET,
    paint: (pen, color) =>
      pen
        .inked(joined(...[9.5, 14.5, 19.5].flatMap((at) => [box(at, 2, 3, 28), box(2, at, 28, 3)])), AMBER)
        .solid(box(6.5, 6.5, 19, 18, 3), color, 1)
        .inked(box(12.5, 12, 7, 7, 1), 0xeadfff),
  },
  robot: {
    color: 0x58d3e8,
    paint: (pen, color) =>
      pen
        .inked(joined(line([16, 5, 16, 10], 1.6), disc(16, 4.5, 2.6), box(2, 15, 28, 7, 2)), CORAL)
        .solid(box(5.5, 9.5, 21, 17, 5), 0xf2f6ff, 2)
        .fill(box(8, 13, 16, 10, 4), INK)
        .fill(joined(disc(12.3, 18, 2.3), disc(19.7, 18, 2.3)), color),
  },
  satellite: {
    color: 0x5a66e0,
    paint: (pen, color) =>
      pen
        .inked(line([6, 18, 26, 18], 2), STEEL)
        .inked(joined(box(1.5, 10, 7, 17, 1), box(23.5, 10, 7, 17, 1)), SKY, { below: color })
        .fill(joined(...[15, 21].flatMap((y) => [box(1.5, y, 7, 1), box(23.5, y, 7, 1)])), WHITE)
        .solid(box(11.5, 12, 9, 12, 2), AMBER, 2)
        .inked(within(disc(16, 3.5, 7), box(0, 5, 32, 8)), WHITE),
  },
  red_science: science(CORAL, polygon([14, 11, 18, 11, 26, 27, 6, 27], 2)),
  green_science: science(MINT, disc(16, 19.5, 10.5)),
  blue_science: science(SKY, polygon([16, 9, 27, 18, 20, 28, 12, 28, 5, 18], 1.5)),
};

export const itemColor = (item: string): number => ITEMS[item].color;

export const itemDrawing = remembered((item: string) =>
  drawing(1, 1, 0, (pen) => ITEMS[item].paint(pen, itemColor(item))),
);
