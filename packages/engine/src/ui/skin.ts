import type { World } from '@tickwork/ecs-core';
import type { Gfx, Rect } from '@tickwork/render';
import { cutOf, frameSize } from '../assets/frame-size.ts';
import { nineSlice } from '../kit/view/nine-slice.ts';
import type { Skin } from './theme.ts';

function cornerOf(world: World, image: NonNullable<Skin['image']>): number {
  if (typeof image !== 'string') return Math.floor(Math.min(image.width, image.height) / 3);
  const [, , frames] = cutOf(world, image);
  if ((typeof frames === 'number' ? frames : frames.length) !== 9)
    throw new Error(
      `The skin "${image}" needs nine parts. Declare it as { image: '…', frames: 9, rows: 3 }.`,
    );
  return frameSize(world, image, 0)[0];
}

export function drawSkin({ gfx, world }: { gfx: Gfx; world: World }, skin: Skin, rect: Rect): void {
  const [x, y, width, height] = rect;
  const { image, color, borderColor, borderWidth = 1, cornerRadius = 0, shadowColor } = skin;
  if (shadowColor !== undefined) {
    const drop = Math.max(Math.round(cornerRadius / 3), 1);
    gfx.rect([x, y + drop, width, height], { color: shadowColor, cornerRadius });
  }
  if (image) {
    const corner = cornerOf(world, image);
    for (const part of nineSlice(image, rect, skin.cornerSize ?? corner).children)
      if (part.kind === 'texture') gfx.node({ ...part, color });
  } else if (color !== undefined) gfx.rect(rect, { color, cornerRadius });
  if (borderColor === undefined || !(borderWidth > 0)) return;
  const inset = borderWidth / 2;
  gfx.rect([x + inset, y + inset, width - borderWidth, height - borderWidth], {
    color: borderColor,
    thickness: borderWidth,
    cornerRadius: Math.max(cornerRadius - inset, 0),
  });
}
