import { ems } from '../theme.ts';
import type { Widget } from '../widget.ts';
import { type ContainerOptions, type Contents, flowOf, split } from './containers.ts';
import { label } from './label.ts';

/** What `menu` takes. */
export interface MenuOptions extends ContainerOptions {
  /** Shown above the widgets. */
  readonly title?: string;
  /** Escape, or B on a gamepad. Without it those reach the game. */
  readonly onBack?: () => void;
  /** In a menu without controls: the confirm key, or a click on it. */
  readonly onConfirm?: () => void;
  /** Darkens all that is behind it, and takes every press of the pointer. */
  readonly dim?: boolean;
  /** Leaves out the panel. */
  readonly bare?: boolean;
}

/** A panel whose controls take the keys and the gamepads. Of several, the last one does. */
export function menu(...contents: Contents<MenuOptions>): Widget {
  const [options, children] = split(contents);
  const { title, bare } = options;
  return {
    kind: 'menu',
    label: title,
    options,
    body: (theme) => ({
      children: [
        title && label(title, { size: ems(theme, 1.4), color: theme.accent, align: 'center' }),
        children,
      ],
      flow: flowOf(1, options, theme, bare ? 0 : theme.padding),
      size: [ems(theme, 13), 0],
      skin: bare ? undefined : theme.panel,
      solid: true,
      menu: options,
    }),
  };
}
