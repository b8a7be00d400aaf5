import type { World } from '@tickwork/ecs-core';
import {
  layOutText,
  plainText,
  type RichText,
  type RichTextStyle,
  richText,
  type TextLayout,
} from '@tickwork/render/text';
import { fontOf } from '../../assets/fonts/measure-text.ts';
import { typingKey } from '../screen.ts';
import type { Theme } from '../theme.ts';
import type { Widget, WidgetOptions } from '../widget.ts';

type Look = Pick<
  RichTextStyle,
  'size' | 'color' | 'font' | 'align' | 'lineHeight' | 'outline' | 'shadow' | 'iconSize'
>;

/** What `label` takes. */
export interface LabelOptions extends WidgetOptions, Look {
  /**
   * Letters a second. Meanwhile its menu holds back its controls, and confirming shows the rest. By default all
   * shows at once.
   */
  readonly typewriter?: number;
}

const SHARES = { left: 0, center: 0.5, right: 1 };

/** The theme's font and size. A bitmap font takes the nearest size at which its pixels are whole. */
export function textStyle(
  world: World,
  theme: Theme,
  { font = theme.font, size = theme.size }: Look = {},
): { font: string; size: number } {
  const known = fontOf(world, font);
  return { font, size: known?.bitmap ? known.size * Math.max(Math.round(size / known.size), 1) : size };
}

/** Text, which wraps where it must. */
export function label(text: RichText | number, options: LabelOptions = {}): Widget {
  const content = typeof text === 'number' ? String(text) : text;
  const { color, align, lineHeight, outline, shadow, iconSize, typewriter } = options;
  return {
    kind: 'label',
    label: plainText(content),
    options,
    body(theme, world) {
      const { font, size } = textStyle(world, theme, options);
      // Styles are written out, as spreading them takes several times as long as all the rest.
      const layOut = (maxWidth: number): TextLayout =>
        layOutText(content, { font, size, lineHeight, iconSize, maxWidth }, fontOf(world, font));
      const { width, height, letters } = layOut(0);
      return {
        size: [width, height],
        heightAt: (maxWidth) => (maxWidth >= width ? height : layOut(maxWidth).height),
        typewriter: typewriter && typewriter > 0 ? { letters, perSecond: typewriter } : undefined,
        draw(box, { gfx, state }, ink) {
          const reveal = box.body.typewriter && box.id ? (state.typed.get(typingKey(box)) ?? 0) : undefined;
          const at = [box.x + box.width * SHARES[align ?? 'left'], box.y];
          const maxWidth = box.width;
          gfx.node(
            richText(content, at, {
              font,
              size,
              lineHeight,
              iconSize,
              maxWidth,
              color: color ?? ink,
              align,
              outline,
              shadow,
              reveal,
            }),
          );
        },
      };
    },
  };
}
