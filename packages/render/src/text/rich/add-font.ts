import type { RgbaImage } from '@tickwork/ecs-core';
import type { FrameBuilder } from '../../frame.ts';
import { type Font, fontImageName } from './font.ts';
import { withRichText } from './painter.ts';

const blank = (): RgbaImage => ({ width: 1, height: 1, data: new Uint8ClampedArray(4) });

/** Names a font for a renderer, as the image `font NAME`. A game's assets do this for it. */
export const addFont = /* @__PURE__ */ withRichText(
  (renderer: Pick<FrameBuilder, 'addImage'>, name: string, font: Font): void => {
    const carrier = { image: blank(), frames: 1, font };
    renderer.addImage(fontImageName(name), carrier);
  },
);
