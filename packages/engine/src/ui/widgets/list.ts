import { Clip } from '@tickwork/render/effects';
import { thumbLength } from '../input/pointer.ts';
import type { Box, Paint } from '../layout/box.ts';
import { drawSkin } from '../skin.ts';
import { ems } from '../theme.ts';
import type { Widget } from '../widget.ts';
import { type ContainerOptions, type Contents, container, flowOf } from './containers.ts';

function drawClipped(box: Box, paint: Paint, drawChildren: () => void): void {
  const { x, y, width, height, overflow, scroll, theme } = box;
  if (overflow === 0) {
    drawChildren();
    return;
  }
  paint.gfx.group({ effect: Clip({ x, y, width, height }) }, drawChildren);
  const thickness = ems(theme, 0.3);
  const left = x + width - thickness;
  const length = thumbLength(box);
  drawSkin(paint, theme.well, [left, y, thickness, height]);
  paint.gfx.rect([left, y + ((height - length) * scroll) / overflow, thickness, length], {
    color: box === paint.focused ? theme.accent : theme.textColor,
    opacity: box === paint.focused ? 1 : 0.4,
    cornerRadius: theme.well.cornerRadius,
  });
}

/** A column that scrolls where it doesn't fit: by the wheel, by a drag, by its bar and after the focus. */
export const list = (...contents: Contents<ContainerOptions>): Widget =>
  container('list', contents, (options, theme) => ({
    flow: flowOf(1, options, theme),
    gutter: ems(theme, 0.7),
    solid: true,
    around: drawClipped,
  }));
