import { plainText, type RichText } from '@tickwork/render/text';
import { ems, type Theme } from '../theme.ts';
import { type ControlOptions, requireType, type Widget, type Widgets } from '../widget.ts';
import { controlFlow } from './control-row.ts';
import { label } from './label.ts';
import { image } from './pictures.ts';

/** What `button` takes. */
export interface ButtonOptions<Carried = unknown> extends ControlOptions {
  /** Shown at the right: a price, a setting, the key of an action. */
  readonly value?: string | number;
  /** A sprite before the text. */
  readonly icon?: string;
  /** Of the icon; 0 by default. */
  readonly frame?: number;
  /** Shown in place of the text, which tests and screen readers still know it by. */
  readonly content?: Widgets;
  /** Lets the pointer carry the button to another, whose `onDrop` then gets this. */
  readonly drag?: Carried;
  /** Gets the `drag` of a button that is let go over this one. */
  onDrop?(carried: Carried): void;
}

function partsOf(text: RichText, { value, icon, frame }: ButtonOptions, theme: Theme): Widgets {
  const side = ems(theme, 1.2);
  const isAlone = value === undefined && !icon;
  return [
    icon && image(icon, { frame, width: side, height: side }),
    label(text, { width: 'fill', align: isAlone ? 'center' : undefined }),
    value !== undefined && label(value, { color: theme.accent, align: 'right' }),
  ];
}

/** Calls `onPress` when it is clicked, tapped or confirmed. */
export function button<Carried>(
  text: RichText,
  onPress: () => void,
  options: ButtonOptions<Carried> = {},
): Widget {
  const name = plainText(text);
  requireType(onPress, 'function', name, "button('Start', () => …)");
  return {
    kind: 'button',
    label: name,
    value: options.value,
    options,
    body(theme) {
      const control = { press: () => onPress(), drag: options.drag, drop: options.onDrop };
      if (!('content' in options))
        return { control, flow: controlFlow(theme), children: partsOf(text, options, theme) };
      const padding = ems(theme, 0.2);
      return {
        control,
        flow: { columns: 1, gap: padding, padding: [padding, padding], align: 'center', justify: 'center' },
        children: options.content,
      };
    },
  };
}
