// Belts, tunnels, junctions and arms. Each is described facing east.
import { type Drawing, drawing, remembered, UNITS } from './drawings.ts';
import {
  arrowhead,
  box,
  disc,
  type Form,
  joined,
  line,
  polygon,
  quarterTurned,
  rim,
  within,
  without,
} from './forms.ts';
import {
  AMBER,
  CORAL,
  CREAM,
  darker,
  INK,
  lighter,
  MINT,
  mix,
  ORANGE,
  SKY,
  SLATE,
  STEEL,
  TEAL,
  VIOLET,
  WHITE,
} from './palette.ts';
import type { Pen } from './pen.ts';

export const BELT_FRAMES = 12;
const TREAD = 0x4b557c;

/** A belt or a tunnel shows its speed by its colour, and by one, two or three chevrons. */
function speedOf(type: string): { color: number; chevrons: number } {
  if (type.startsWith('express')) return { color: SKY, chevrons: 3 };
  return type.startsWith('fast') ? { color: CORAL, chevrons: 2 } : { color: AMBER, chevrons: 1 };
}

export const beltColor = (type: string): number => speedOf(type).color;

/** Bends a form on a straight belt into a corner that is fed from the north. */
const bent = (form: Form): Form => ({
  ...box(0, 0, UNITS, UNITS),
  distance(x, y) {
    const along = (Math.atan2(y, UNITS - x) / (Math.PI / 2)) * UNITS;
    // Lengths along the inside of the bend are squeezed, so the distance can't be trusted far from an edge.
    return Math.min(Math.max(form.distance(along, Math.hypot(UNITS - x, y)), -3), 3);
  },
});

/** Its pattern repeats every half tile, over the frames. */
export const beltDrawings = remembered((type: string, isCorner: boolean) =>
  Array.from({ length: BELT_FRAMES }, (_, frame) =>
    drawing(1, 1, 0, (pen) => {
      const { color, chevrons } = speedOf(type);
      const band = (half: number): Form => box(-UNITS, 16 - half, 3 * UNITS, 2 * half);
      const marks = Array.from({ length: 4 * chevrons }, (_, i) => {
        const x = ((i % 4) - 1 + frame / BELT_FRAMES) * 16 + (i >> 2) * 3.6;
        return line([x - 4, 11, x, 16, x - 4, 21], chevrons > 1 ? 1.6 : 2.2);
      });
      const lay = (form: Form, paint: number): Pen => pen.fill(isCorner ? bent(form) : form, paint);
      lay(band(14), INK);
      lay(band(12.8), color);
      lay(band(10), darker(TREAD, 0.5));
      lay(band(9.2), mix(TREAD, color, 0.06 * chevrons));
      lay(joined(...marks), mix(TREAD, lighter(color, 0.3), 0.62));
    }),
  ),
);

/** The roller at an end of a line, about the edge of its last tile. */
export const rollerDrawing = remembered((type: string) =>
  drawing(0.375, 1, 0, (pen) =>
    pen.inked(box(1.5, 3.9, 9, 24.2, 3), beltColor(type)).fill(box(0, 6.4, 8.5, 19.2, 1.5), darker(TREAD)),
  ),
);

export const beltPortrait = (type: string): Drawing =>
  drawing(1, 1, 0, (pen) => {
    const { color, chevrons } = speedOf(type);
    pen.solid(box(1.5, 4, 29, 22, 5), color, 2).fill(box(1.5, 7.5, 29, 15), darker(TREAD, 0.5));
    for (let i = 0; i < chevrons; i++) {
      const x = 19 + (i - (chevrons - 1) / 2) * 7.5;
      pen.fill(line([x - 5, 10.5, x, 15, x - 5, 19.5], 3), lighter(color));
    }
  });

/** A drawing that is turned before it is painted, so that its light and shadow stay as they are. */
export function facing(
  [width, height]: readonly number[],
  rotation: number,
  paint: (pen: Pen, turned: (form: Form) => Form) => unknown,
): Drawing {
  const turned = (form: Form): Form => {
    let result = form;
    for (let turn = 0; turn < rotation; turn++)
      result = quarterTurned(result, (turn % 2 ? width : height) * UNITS);
    return result;
  };
  const [across, down] = rotation % 2 ? [height, width] : [width, height];
  return drawing(across, down, 0.25, (pen) => paint(pen, turned));
}

/** An entrance is a coloured hood over a dark mouth. An exit is a pale one, which opens the other way. */
export const tunnelDrawing = remembered((type: string, rotation: number, isExit: boolean) =>
  facing([1, 1], rotation, (pen, turned) => {
    const { color } = speedOf(type);
    const hood = isExit
      ? joined(box(0, 1.5, 21, 28, 7), box(11, 1.5, 10, 28, 2))
      : joined(box(11, 1.5, 21, 28, 7), box(11, 1.5, 10, 28, 2));
    const mouth = turned(box(isExit ? 18 : 3, 6, 11, 20));
    pen.fill(mouth, INK, { opacity: isExit ? 0.3 : 0.95, blur: 5 });
    pen.shadow(turned(hood), 4).solid(turned(hood), isExit ? CREAM : color, 2);
    if (isExit) pen.inked(turned(arrowhead(11, 15.5, 5.5)), color);
    else pen.fill(turned(disc(21, 15.5, 8)), INK).fill(turned(arrowhead(21.5, 15.5, 3.6)), color);
  }),
);

export const splitterDrawing = remembered((rotation: number) =>
  facing([1, 2], rotation, (pen, turned) => {
    const body = turned(box(5, 1.5, 22, 60, 6));
    const fork = joined(line([9, 32, 13, 32, 13, 16, 18, 16], 3), line([13, 32, 13, 47, 18, 47], 3));
    pen.shadow(body, 5).solid(body, TEAL, 2.5);
    pen.fill(turned(joined(fork, arrowhead(20, 16, 4.5), arrowhead(20, 47, 4.5))), WHITE);
  }),
);

export const mergerDrawing = remembered((rotation: number) =>
  facing([1, 1], rotation, (pen, turned) => {
    const body = turned(box(2, 2, 28, 27.5, 8));
    const ways = joined(
      line([6, 16, 20, 16], 2.6),
      line([11, 7, 16, 16, 11, 25], 2.6),
      arrowhead(22, 16, 4.5),
    );
    pen.shadow(body, 4).solid(body, TEAL, 2).fill(turned(ways), WHITE);
  }),
);

const armColor = (type: string): number =>
  type === 'long_arm' ? CORAL : type === 'filter_arm' ? VIOLET : AMBER;

export const armBaseDrawing = remembered((type: string, rotation: number) =>
  facing([1, 1], rotation, (pen, turned) => {
    const foot = disc(16, 15.5, 7.5);
    pen.inked(turned(arrowhead(27, 16, 3.6)), armColor(type));
    pen.shadow(foot, 3).solid(foot, SLATE, 2);
  }),
);

/** From its pivot, half a tile from the left, to its claw. */
export const handDrawing = remembered((type: string, reach: number) =>
  drawing(reach + 1, 0.625, 0, (pen) => {
    const color = armColor(type);
    const tip = 16 + reach * UNITS - 5;
    const elbow = (16 + tip - 8) / 2;
    pen.inked(within(rim(disc(tip, 10, 7), 2.8), box(0, 0, tip + 2, 20)), CREAM);
    pen.inked(line([elbow, 10, tip - 9, 10], 3), STEEL);
    pen.inked(joined(line([16, 10, elbow + 2, 10], 5.5), disc(16, 10, 4.6)), lighter(color, 0.15));
    pen.fill(disc(16, 10, 1.8), INK);
  }),
);

/** An arm from the side, which is easier to tell on a button than its view from above. */
export const armPortrait = (type: string): Drawing =>
  drawing(1, 1, 0, (pen) => {
    const color = armColor(type);
    const [elbowX, elbowY, wristX, wristY] = type === 'long_arm' ? [5, 4, 25.5, 4] : [11, 10, 22, 13];
    pen.inked(
      without(rim(disc(wristX, wristY + 6.5, 4.2), 2.2), box(wristX - 2.4, wristY + 6.5, 4.8, 9)),
      CREAM,
    );
    pen
      .inked(line([elbowX, elbowY, wristX, wristY], 4), color)
      .inked(line([8, 23, elbowX, elbowY], 5), color);
    if (type === 'filter_arm') pen.inked(polygon([18, 2, 30, 2, 25, 6.5, 25, 9, 23, 9, 23, 6.5]), CREAM);
    pen.inked(disc(elbowX, elbowY, 2), CREAM).solid(box(2, 23, 14, 4, 2), STEEL, 2.5);
  });

/** A Source or a Sink, and a Module's port, which is one of them. */
export const portDrawing = remembered((isInput: boolean, rotation: number, hasArrow: boolean) =>
  facing([1, 1], rotation, (pen, turned) => {
    const color = isInput ? MINT : ORANGE;
    pen
      .solid(box(1.5, 1.5, 29, 27.5, isInput ? 13 : 6), color, 2)
      .hollow(disc(16, 15.5, 9.5), darker(color, 0.6));
    if (hasArrow) pen.inked(turned(arrowhead(32, 16, 4)), WHITE);
  }),
);
