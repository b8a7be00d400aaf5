import { drawSkin } from '../skin.ts';
import { ems, type Theme } from '../theme.ts';
import { type ControlOptions, requireType, type Widget } from '../widget.ts';
import { controlFlow, part } from './control-row.ts';
import { label } from './label.ts';

function lever(on: boolean, theme: Theme): Widget {
  return part({
    size: [ems(theme, 2.2), ems(theme, 1.2)],
    rigid: true,
    draw({ rect }, paint, ink) {
      const [x, y, width, height] = rect;
      const cornerRadius = theme.well.cornerRadius ? height / 2 : 0;
      const inset = ems(theme, 0.15);
      const side = height - 2 * inset;
      drawSkin(paint, on ? { color: theme.accent, cornerRadius } : { ...theme.well, cornerRadius }, rect);
      paint.gfx.rect([on ? x + width - inset - side : x + inset, y + inset, side, side], {
        color: ink,
        opacity: on ? 1 : 0.55,
        cornerRadius,
      });
    },
  });
}

/** A switch. It shows `on`, and asks for a change through `onChange`. */
export function toggle(
  text: string,
  on: boolean,
  onChange: (on: boolean) => void,
  options: ControlOptions = {},
): Widget {
  requireType(onChange, 'function', text, "toggle('Music', on, (on) => …)");
  return {
    kind: 'toggle',
    label: text,
    value: Boolean(on),
    options,
    body: (theme) => ({
      flow: controlFlow(theme),
      children: [label(text, { width: 'fill' }), lever(on, theme)],
      control: { press: () => onChange(!on), set: onChange },
    }),
  };
}
