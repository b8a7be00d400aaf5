import type { RgbaImage } from '@tickwork/ecs-core';
import { type BranchNode, nodes, type Rect, type Sheet } from '@tickwork/render';
import { guards } from '../../game/guards.ts';

const sheets = /* @__PURE__ */ new WeakMap<RgbaImage, Sheet[]>();

function cut([x, y, width, height]: Rect, border: number): Rect[] {
  const spans = (start: number, length: number): number[][] => {
    const edge = Math.min(border, length / 2);
    return [
      [start, edge],
      [start + edge, length - edge * 2],
      [start + length - edge, edge],
    ];
  };
  return spans(y, height).flatMap(([top, h]) => spans(x, width).map(([left, w]): Rect => [left, top, w, h]));
}

function sheetOf(image: RgbaImage, border: number): Sheet {
  const byBorder = sheets.get(image) ?? [];
  sheets.set(image, byBorder);
  byBorder[border] ??= { image, frames: cut([0, 0, image.width, image.height], border) };
  return byBorder[border];
}

/** A panel whose corners, `border` wide, keep their size. A named image must be declared with 9 frames in 3 rows. */
export function nineSlice(image: string | RgbaImage, area: Rect, border: number): BranchNode {
  guards.rect?.('nineSlice', area);
  const source = typeof image === 'string' ? image : sheetOf(image, border);
  return nodes.branch(cut(area, border).map((part, frame) => nodes.sprite(source, part, { frame })));
}
