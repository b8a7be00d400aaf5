// The look is a sunlit toy: soft land, bright rounded machines with an ink outline, and light from the top left.

export const INK = 0x222742;
export const WHITE = 0xffffff;
export const CREAM = 0xfff6e3;
export const SLATE = 0x454f73;
export const STEEL = 0x95a3c2;
export const AMBER = 0xffc03d;
export const ORANGE = 0xff8f3c;
export const CORAL = 0xf8605a;
export const CLAY = 0xd9714e;
export const MINT = 0x4fd98a;
export const TEAL = 0x2fb9b0;
export const SKY = 0x4cc3ff;
export const VIOLET = 0x9d7bf7;

/** Part of the way from one colour to another. */
export function mix(from: number, to: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Shade is cool, and light is warm. */
export const darker = (color: number, share = 0.3): number => mix(color, 0x2a2560, share);
export const lighter = (color: number, share = 0.3): number => mix(color, 0xfffdf0, share);
