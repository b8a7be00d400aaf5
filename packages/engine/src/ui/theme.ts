import type { RgbaImage } from '@tickwork/ecs-core';
import type { Color, Size } from '@tickwork/render';

/** The background of a widget: a rounded rectangle, or a nine-slice image. */
export interface Skin {
  /** The fill, or an image's tint. */
  readonly color?: Color;
  /** Without it, there is no border. */
  readonly borderColor?: Color;
  /** Of the border; 1 by default. */
  readonly borderWidth?: number;
  /** Rounds the corners. */
  readonly cornerRadius?: number;
  /** Without it, there is no shadow. */
  readonly shadowColor?: Color;
  /** A sprite that is declared with 9 frames in 3 rows, or pixels. */
  readonly image?: string | RgbaImage;
  /** How large the image's corners are drawn; a third of the image by default. */
  readonly cornerSize?: number;
  /** For the text on it, in place of the theme's. */
  readonly textColor?: Color;
}

/** How widgets look. What a game leaves out follows from `size`, `accent` and `button`. */
export interface Theme {
  /** A declared font, or a CSS family; the bundled font by default. */
  readonly font: string;
  /** Of text; a thirtieth of the view's height by default, from 8 to 20. */
  readonly size: number;
  /** `#f2f4fb` by default. */
  readonly textColor: Color;
  /** For the focus, and for what is on or full. `#f6b73c` by default. */
  readonly accent: Color;
  /** Between neighbours. 0.4 times `size` by default. */
  readonly gap: number;
  /** Within panels and menus. 0.9 times `size` by default. */
  readonly padding: number;
  /** Behind panels and menus. */
  readonly panel: Skin;
  /** Buttons, and the rows of toggles, sliders and text fields. */
  readonly button: Skin;
  /** The control that has the focus; by default `button`, with a border in `accent`. */
  readonly focused: Skin;
  /** A control while it is held down; by default it follows `focused`. */
  readonly pressed: Skin;
  /** The hollow of a bar, a slider, a toggle or a text field. */
  readonly well: Skin;
  /** What a menu with `dim` covers the view with. `#070914b0` by default. */
  readonly backdrop: Color;
}

export function resolveTheme(given: Partial<Theme>, view: Size): Theme {
  const { size = Math.min(Math.max(Math.round(view.height / 30), 8), 20), accent = '#f6b73c' } = given;
  const { button = { color: '#2f3859', cornerRadius: ems({ size }, 0.4) } } = given;
  const ringed = { ...button, borderColor: accent, borderWidth: ems({ size }, 0.1) };
  const focused = given.focused ?? (given.button ? ringed : { ...ringed, color: '#414d7a' });
  return {
    font: given.font ?? '',
    size,
    textColor: given.textColor ?? '#f2f4fb',
    accent,
    gap: given.gap ?? ems({ size }, 0.4),
    padding: given.padding ?? ems({ size }, 0.9),
    panel: given.panel ?? {
      color: '#1a1f35',
      borderColor: '#414b73',
      cornerRadius: ems({ size }, 0.7),
      shadowColor: '#0005',
    },
    button,
    focused,
    pressed: given.pressed ?? (given.button || given.focused ? focused : { ...ringed, color: '#252c48' }),
    well: given.well ?? { color: '#10131f', cornerRadius: ems({ size }, 0.3) },
    backdrop: given.backdrop ?? '#070914b0',
  };
}

/** A length in multiples of the text's size, in whole units so that pixel art stays even. */
export const ems = ({ size }: Pick<Theme, 'size'>, count: number): number =>
  Math.max(Math.round(size * count), 1);
