import { rocketStages } from '../data/goals.ts';
import { drawing, remembered } from './drawings.ts';
import { around, box, disc, type Form, grown, joined, line, oval, polygon, rim, within } from './forms.ts';
import { AMBER, CORAL, CREAM, darker, INK, SKY, SLATE, STEEL, WHITE } from './palette.ts';
import type { Pen } from './pen.ts';

function paintPad(pen: Pen): void {
  const stripes = joined(...around(64, 52, 70, 14).map(([x, y]) => line([64, 52, x, y], 8)));
  const ring = rim(oval(64, 52, 39, 25), 6);
  const rungs = [0, 1, 2, 3, 4, 5].flatMap((i) => [i % 2 ? 25 : 13, 50 - i * 11]);
  const tower = joined(rim(box(13, -6, 12, 62), 2.4), line(rungs, 1.8), line([25, 4, 46, 4], 2.4));
  pen
    .fill(ring, AMBER)
    .fill(within(ring, stripes), INK)
    .fill(oval(64, 56, 19, 11), INK, { opacity: 0.7 });
  pen.solid(box(8, 52, 22, 7, 2), STEEL, 3).inked(tower, CORAL);
  pen.solid(oval(110, 15, 8, 6), SKY, 12).solid(oval(113, 68, 6, 4.5), STEEL, 7);
}

export const hubDrawing = remembered((hasPad: boolean) =>
  drawing(4, 4, 0.375, (pen) => {
    const deck = box(2, 2, 124, 118, 14);
    pen.shadow(box(2, 4, 124, 122, 14), 8).solid(deck, 0xe6ebf7, 6);
    pen.fill(rim(grown(deck, -4.5), 2), AMBER).hollow(oval(64, 52, 42, 28), SLATE);
    if (hasPad) paintPad(pen);
    else {
      pen.fill(rim(oval(64, 53, 34, 21), 1.6), STEEL);
      for (const x of [17, 111]) pen.solid(disc(x, 17, 5), AMBER, 3);
    }
    pen.hollow(box(8, 85, 112, 30, 8), 0x1a1f3a);
  }),
);

const HULL = joined(
  within(oval(32, 66, 15, 64), box(0, 0, 64, 66)),
  polygon([17, 65, 47, 65, 44, 96, 20, 96]),
);
const slice = (top: number, bottom: number): Form => within(box(16, top, 32, bottom - top), HULL);
const booster = (x: number): Form => joined(oval(x, 56, 5, 12), box(x - 5, 56, 10, 26, 2));

const FINS = joined(
  polygon([20, 76, 20, 94, 5, 106, 6, 90], 1),
  polygon([44, 76, 44, 94, 59, 106, 58, 90], 1),
);

/** From the back to the front, each with the stage that builds it. */
const ROCKET_PARTS = [
  { stage: 'engines', form: polygon([26, 95, 38, 95, 42, 105, 22, 105], 1), color: STEEL },
  { stage: 'wiring', form: joined(booster(12), booster(52)), color: AMBER },
  { stage: 'guidance', form: FINS, color: CORAL },
  { stage: 'engines', form: slice(84, 97), color: SLATE },
  { stage: 'hull', form: slice(52, 84), color: CREAM },
  { stage: 'wiring', form: slice(64, 72), color: CORAL },
  { stage: 'crew', form: slice(26, 52), color: CREAM },
  { stage: 'payload', form: slice(1, 26), color: CORAL },
] as const;

/** The parts that have been built, within a plan of the rest. */
export const rocketDrawing = remembered((stages: number) =>
  drawing(2, 3.375, 0.0625, (pen) => {
    const built = ROCKET_PARTS.filter(({ stage }) => rocketStages.indexOf(stage) < stages);
    for (const { form } of ROCKET_PARTS.filter((part) => !built.includes(part)))
      pen.fill(form, SKY, { opacity: 0.3 }).fill(rim(form, 1.1), 0xd6f4ff, { opacity: 0.95 });
    for (const { form, color, stage } of built) {
      pen.inked(form, color).fill(within(form, box(37, 0, 30, 110)), darker(color, 0.6), { opacity: 0.25 });
      pen.fill(within(form, box(23, 0, 3, 110)), WHITE, { opacity: 0.55 });
      if (stage !== 'crew') continue;
      pen.inked(disc(32, 39, 7.5), STEEL).inked(disc(32, 39, 4.6), SKY, { below: 0x3558d6 });
      pen.fill(disc(30.5, 37.5, 1.4), WHITE);
    }
  }),
);

export const flameDrawing = drawing(1, 3, 0, (pen) => {
  const tongue = (radius: number, length: number): Form =>
    joined(disc(16, 15, radius), polygon([16 - radius, 17, 16 + radius, 17, 16, length]));
  pen.fill(tongue(13, 94), 0xff8a2b, { below: CORAL, blur: 4 });
  pen.fill(tongue(9, 68), 0xffd84d, { blur: 3 }).fill(tongue(5, 44), WHITE, { blur: 3 });
});
