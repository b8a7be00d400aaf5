import type { Color, Gfx, Rect } from '@tickwork/render';
import { frameSize } from '../../assets/frame-size.ts';
import type { Paint } from '../layout/box.ts';
import { drawSkin } from '../skin.ts';
import { ems, type Theme } from '../theme.ts';
import { requireType, type Widget, type WidgetOptions } from '../widget.ts';

/** What `image` takes. */
interface ImageOptions extends WidgetOptions {
  /** Counted from 0. */
  readonly frame?: number;
  /** Multiplies its size. By default it fits its `width` or `height`, or else is 1. */
  readonly scale?: number;
  /** A tint. */
  readonly color?: Color;
  /** What a screen reader says of it. */
  readonly label?: string;
}

/** A frame of a sprite, at its own size or fitted into the one that it is given. */
export function image(name: string, options: ImageOptions = {}): Widget {
  const { frame = 0, color, label } = options;
  return {
    kind: 'image',
    label,
    options,
    body(_, world) {
      const [width, height] = frameSize(world, name, frame);
      const given = typeof options.height === 'number' ? options.height / height : 1;
      const { scale = given } = options;
      return {
        size: [width * scale, height * scale],
        rigid: true,
        heightAt: (room) => (options.width ? (room * height) / width : height * scale),
        draw(box, { gfx }) {
          const fit = Math.min(box.width / width, box.height / height);
          const left = box.x + Math.floor((box.width - width * fit) / 2);
          const top = box.y + Math.floor((box.height - height * fit) / 2);
          gfx.sprite(name, [left, top, width * fit, height * fit], { frame, color });
        },
      };
    },
  };
}

export function drawGauge(paint: Paint, { well }: Theme, rect: Rect, share: number, color: Color): void {
  const [x, y, width, height] = rect;
  drawSkin(paint, well, rect);
  if (share > 0)
    paint.gfx.rect([x, y, width * Math.min(share, 1), height], { color, cornerRadius: well.cornerRadius });
}

/** A gauge, filled from 0 to `max`, which is 1 by default. Its label is for tests and screen readers. */
export function bar(
  label: string,
  value: number,
  options: WidgetOptions & {
    /** The value at which it is full. */
    readonly max?: number;
    /** Of the filled part; the theme's `accent` by default. */
    readonly color?: Color;
  } = {},
): Widget {
  requireType(value, 'number', label, "bar('Health', health, { max: 10 })");
  const { max = 1, color } = options;
  return {
    kind: 'bar',
    label,
    value,
    options,
    body: (theme) => ({
      size: [ems(theme, 8), ems(theme, 0.7)],
      range: { min: 0, max },
      draw: (box, paint) => drawGauge(paint, theme, box.rect, value / max, color ?? theme.accent),
    }),
  };
}

/** Room in which the game draws, such as a map. `rect` is in view coordinates. */
export function drawing(options: WidgetOptions, draw: (gfx: Gfx, rect: Rect) => void): Widget {
  requireType(draw, 'function', 'drawing', 'drawing({ width, height }, (gfx, rect) => …)');
  return { kind: 'drawing', options, body: () => ({ draw: (box, { gfx }) => draw(gfx, box.rect) }) };
}
