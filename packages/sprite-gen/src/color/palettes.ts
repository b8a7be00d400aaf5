import type { Color } from './color.ts';

const hexes = (text: string): readonly Color[] => text.split(/\s+/).map((hex) => `#${hex}`);

/** The palettes that a template can name. */
export const palettes = {
  tickwork: /* @__PURE__ */ hexes(`1a1528 39304f 5b5878 8a8fa8 bcc5d4 f6f4ec 5c1f3d a02c45 e24a4a f5853f
    fcc24c fdf09a 4a2c2e 7d4a35 b5784a e8b284 17403f 27734a 4cab4f a4dc5e 1f2c66 2b56b0 3d92e6 7fdcf2
    1d7f86 36c2a8 442470 7a3fb0 b96ee0 c23f86 f277a8 ffc4cf`),
  ember: /* @__PURE__ */ hexes('24101c 54182b 922433 d1452f f2802e fbbf47 fff0a6'),
  frost: /* @__PURE__ */ hexes('141a38 23346b 315ca3 4a90cf 7cc4e8 b9e9f2 f4fdff'),
  moss: /* @__PURE__ */ hexes('16291f 3b6135 86a845 dbe89a'),
  candy: /* @__PURE__ */ hexes('4a2f5e 8563b8 b79af0 d95f9b ff9ec4 ffd6dc 4b9fb5 86e3d4 f2b56b fff3b0'),
  ink: /* @__PURE__ */ hexes('111114 3c3c44 6e6e78 a3a3ab d2d2d6 ffffff'),
};
