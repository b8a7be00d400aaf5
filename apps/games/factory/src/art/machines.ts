// The bodies of machines, and the parts of them that turn.
import { drawing, remembered } from './drawings.ts';
import {
  around,
  arrowhead,
  box,
  cog,
  disc,
  joined,
  line,
  oval,
  polygon,
  rim,
  within,
  without,
} from './forms.ts';
import { itemColor } from './items.ts';
import {
  AMBER,
  CLAY,
  CORAL,
  CREAM,
  darker,
  INK,
  lighter,
  MINT,
  SKY,
  SLATE,
  STEEL,
  WHITE,
} from './palette.ts';
import { facing } from './transport.ts';

export const minerDrawing = remembered((rotation: number) =>
  facing([2, 2], rotation, (pen, turned) => {
    const body = polygon([18, 7, 46, 7, 56, 17, 56, 42, 46, 52, 18, 52, 8, 42, 8, 17], 2);
    pen.shadow(box(4, 4, 56, 56, 10), 6);
    for (const [x, y] of around(32, 31, 32, 4, 0.5)) pen.solid(box(x - 7, y - 6.5, 14, 12, 4), SLATE, 2.5);
    pen.solid(body, AMBER, 5).hollow(disc(32, 29.5, 20), 0x54423f);
    pen.solid(turned(box(52, 7, 11, 17, 3)), SLATE, 2).inked(turned(arrowhead(62, 16, 5.5)), WHITE);
  }),
);

export const drillDrawing = drawing(1.25, 1.25, 0, (pen) => {
  const tips = around(20, 20, 18.5, 6);
  const roots = around(20, 20, 11, 6, 0.15);
  const backs = around(20, 20, 12, 6, -0.7);
  const blades = polygon(tips.flatMap((tip, i) => [...backs[i], ...tip, ...roots[i]]));
  pen.inked(blades, 0xd5def2).inked(disc(20, 20, 11), CREAM);
});

/** The drill, which does the work of sixteen miners. */
export const rigDrawing = remembered((rotation: number) =>
  facing([4, 4], rotation, (pen, turned) => {
    const body = polygon([30, 10, 98, 10, 116, 28, 116, 90, 98, 108, 30, 108, 12, 90, 12, 28], 4);
    const collar = rim(disc(64, 58, 46), 6);
    const stripes = joined(...around(64, 58, 60, 18).map(([x, y]) => line([64, 58, x, y], 8)));
    pen.shadow(box(4, 4, 120, 120, 16), 8);
    for (const [x, y] of around(64, 61, 66, 4, 0.5))
      pen
        .solid(box(x - 14, y - 12, 28, 24, 7), SLATE, 5)
        .solid(disc(x * 1.06 - 3.8, y * 1.06 - 5, 4), STEEL, 2);
    pen
      .solid(body, 0xffa030, 9)
      .inked(collar, AMBER)
      .fill(within(collar, stripes), INK)
      .hollow(disc(64, 58, 42), 0x54423f);
    pen.solid(turned(box(113, 37, 14, 21, 3)), SLATE, 2).inked(turned(arrowhead(125, 48, 6.5)), WHITE);
  }),
);

export const rigWheelDrawing = drawing(2.625, 2.625, 0, (pen) => {
  const bolts = joined(...around(42, 42, 29, 18).map(([x, y]) => disc(x, y, 1.8)));
  pen
    .inked(cog(42, 42, 40, 18, 6), 0xd5def2)
    .fill(bolts, SLATE)
    .inked(disc(42, 42, 23), CREAM);
});

export const furnaceDrawing = drawing(2, 2, 0.25, (pen) => {
  const body = joined(box(3, 4, 58, 42, 18), box(3, 26, 58, 20, 5));
  pen.shadow(box(3, 6, 58, 54, 10), 7).solid(body, CLAY, 15);
  const joints = [13, 23, 33].flatMap((y) => [line([6, y, 13, y], 1.4), line([51, y + 4, 58, y + 4], 1.4)]);
  pen.fill(within(joined(...joints), body), darker(CLAY, 0.3));
  pen.solid(oval(52, 2, 7, 5), STEEL, 9).fill(oval(52, 2, 4.6, 2.8), INK);
  pen.hollow(disc(31, 24, 16), CREAM).inked(box(15, 48.5, 34, 10, 4), 0x35243a);
});

export const FIRE_FRAMES = 6;

export const fireDrawings = Array.from({ length: FIRE_FRAMES }, (_, frame) =>
  drawing(34 / 32, 10 / 32, 0, (pen) => {
    const mouth = box(0, 0, 34, 10, 4);
    const tongues = [4, 10.5, 17, 23.5, 30].map((x, i) =>
      oval(x, 10, 3.8, 6 + 3 * Math.sin((frame / FIRE_FRAMES) * 2 * Math.PI + i * 2.4)),
    );
    pen.fill(mouth, 0xe5402f, { below: 0xff8a2b });
    pen.fill(within(joined(...tongues), mouth), 0xffc83d, { below: WHITE });
  }),
);

/** It takes the colour of what it makes. */
export const assemblerDrawing = remembered((recipe: string) =>
  drawing(3, 3, 0.25, (pen) => {
    const color = recipe ? itemColor(recipe) : STEEL;
    const body = box(4, 3, 88, 79, 14);
    pen.shadow(box(4, 5, 88, 87, 12), 8).solid(body, color, 11);
    for (const [x, y] of around(48, 42, 45, 4, 0.5)) {
      const down = 42 + (y - 42) * 0.88;
      pen.solid(disc(x, down - 1, 4.6), CREAM, 2).fill(line([x - 2, down + 1, x + 2, down - 3], 1.3), SLATE);
    }
    pen.hollow(disc(48, 42, 34), darker(color, 0.68)).inked(box(27, 85.5, 42, 4.5, 2), darker(color, 0.8));
    pen.fill(joined(...[13, 18, 78, 83].map((x) => line([x, 85, x, 88.5], 2))), INK, { opacity: 0.6 });
  }),
);

export const turntableDrawing = drawing(2.125, 2.125, 0, (pen) =>
  pen.inked(cog(34, 34, 32, 12, 4.5), 0xc3cde4).inked(disc(34, 34, 23.5), CREAM),
);

export const labDrawing = drawing(3, 3, 0.25, (pen) => {
  const body = polygon([26, 7, 70, 7, 88, 25, 88, 62, 70, 80, 26, 80, 8, 62, 8, 25], 4);
  const dome = disc(48, 41, 29);
  const flask = joined(
    polygon([45, 36, 51, 36, 60, 53, 36, 53], 2),
    box(44, 24, 8, 14),
    box(41.5, 22, 13, 4, 2),
  );
  pen
    .shadow(box(4, 6, 88, 85, 24), 8)
    .solid(body, 0xeef3ff, 9)
    .inked(disc(48, 42.5, 33), STEEL);
  pen.inked(dome, 0x5fd4ff, { below: 0x3558d6 }).fill(flask, WHITE, { opacity: 0.92 });
  pen.fill(within(rim(disc(48, 41, 24), 3.5), box(20, 14, 20, 22)), WHITE, { opacity: 0.7 });
  for (const [i, color] of [CORAL, MINT, SKY].entries()) pen.inked(disc(36 + i * 12, 88, 2.6), color);
});

/** What circles in a lab that is at work. */
export const orbitDrawing = drawing(2.375, 2.375, 0, (pen) => {
  for (const [i, [x, y]] of around(38, 38, 31, 3).entries())
    pen.inked(disc(x, y, 5), lighter([CORAL, MINT, SKY][i], 0.15));
});

export const chestDrawing = drawing(1, 1, 0.25, (pen) => {
  const wood = 0xcf9455;
  pen.shadow(box(3, 5, 26, 24, 3), 4).solid(box(3, 3, 26, 17, 4), wood, 9);
  pen.fill(joined(box(7, 3, 3, 26), box(22, 3, 3, 26)), SLATE).inked(box(13.5, 17.5, 5, 6, 1.5), AMBER);
});

export const holeDrawing = drawing(1, 1, 0.25, (pen) => {
  const lip = box(1.5, 1.5, 29, 28, 7);
  const stripes = joined(...[-16, -4, 8, 20].map((x) => line([x, 32, x + 32, 0], 4)));
  pen.solid(lip, AMBER, 1.5).fill(within(stripes, lip), INK);
  pen.inked(disc(16, 15.5, 10.5), 0x08091a).fill(without(disc(16, 15.5, 10.5), disc(16, 18.5, 9.5)), SLATE);
});
