// Signs, light and smoke.
import { type Drawing, drawing } from './drawings.ts';
import { around, box, disc, type Form, joined, line, moved, polygon, within } from './forms.ts';
import { AMBER, CORAL, CREAM, INK, SLATE, WHITE } from './palette.ts';

const sign = (color: number, mark: Form, ink: number): Drawing =>
  drawing(1, 1, 0, (pen) =>
    pen
      .inked(disc(16, 16, 14), WHITE)
      .fill(disc(16, 16, 12), color)
      .fill(mark, ink),
  );

export const signs = {
  /** It has no recipe yet. */
  unset: sign(AMBER, joined(line([11.5, 12, 14, 8.5, 19, 8.5, 21, 12.5, 16, 17], 3.2), disc(16, 23, 2)), INK),
  lacking: sign(AMBER, joined(line([16, 9, 16, 17], 4), disc(16, 23, 2.3)), INK),
  /** Being full is no fault, so its sign is quiet. */
  resting: sign(SLATE, joined(line([12.5, 11, 12.5, 21], 3.4), line([19.5, 11, 19.5, 21], 3.4)), CREAM),
  broken: sign(CORAL, line([9.5, 16, 22.5, 16], 4.5), WHITE),
};

/** A speech bubble, for the item that a machine asks for. */
export const bubbleDrawing = drawing(1, 1, 0.25, (pen) => {
  const bubble = joined(box(1, 1, 30, 29, 10), polygon([18, 28, 28, 24, 31, 35], 0.6));
  pen.inked(bubble, AMBER).fill(box(3.5, 3.5, 25, 24, 8), CREAM);
});

export const glowDrawing = drawing(1, 1, 0, (pen) => pen.fill(disc(16, 16, 8), WHITE, { blur: 16 }));

export const puffDrawing = drawing(1, 1, 0, (pen) =>
  pen.fill(disc(16, 16, 14), WHITE, { blur: 2.5, below: 0xd9def0 }),
);

export const cloudDrawing = drawing(1, 1, 0, (pen) => {
  const cloud = joined(
    disc(16, 16, 9),
    ...around(16, 16, 8, 6, 0.2).map(([x, y], i) => disc(x, y, 6 + (i % 2) * 1.3)),
  );
  pen.fill(cloud, 0xc5cae8).fill(within(cloud, moved(cloud, -1.5, -3)), WHITE, { below: 0xeef0fb });
});

export const sparkleDrawing = drawing(1, 1, 0, (pen) =>
  pen.fill(polygon([16, 1, 19, 13, 31, 16, 19, 19, 16, 31, 13, 19, 1, 16, 13, 13]), WHITE),
);

/** Behind the product of a Module that is seen from afar. */
export const medalDrawing = drawing(1, 1, 0, (pen) =>
  pen.fill(disc(16, 16, 15.5), INK).fill(disc(16, 16, 14.2), CREAM),
);

/** Plain white, to be tinted and stretched. */
export const blockDrawing = drawing(1, 1, 0, (pen) => pen.fill(box(-32, -32, 96, 96), WHITE));
