import type { World } from '@tickwork/ecs-core';
import { measureText } from '../../assets/fonts/measure-text.ts';
import { ems, type Theme } from '../theme.ts';
import { type ControlOptions, requireType, type Widget } from '../widget.ts';
import { controlFlow, part } from './control-row.ts';
import { label, textStyle } from './label.ts';
import { drawGauge } from './pictures.ts';

/** What `slider` takes. */
export interface SliderOptions extends ControlOptions {
  /** The value at its left end. */
  readonly min?: number;
  /** The value at its right end. */
  readonly max?: number;
  /** By default 1 for a range of whole numbers from 2 to 20 wide, and else a twentieth of the range. */
  readonly step?: number;
  /** The text beside it. By default that is a percentage for the range from 0 to 1, and else the number. */
  readonly format?: (value: number) => string;
}

const percentage = (value: number): string => `${Math.round(value * 100)}%`;
/** Without the noise that sums of tenths have. */
const tidy = (value: number): number => Number(value.toPrecision(12));

function track(share: number, theme: Theme): Widget {
  const side = ems(theme, 0.9);
  return part({
    size: [ems(theme, 7), side],
    draw({ x, y, width }, paint, ink) {
      const inset = ems(theme, 0.25);
      const left = Math.round((width - side) * share);
      const filled = share > 0 ? (left + side / 2) / width : 0;
      drawGauge(paint, theme, [x, y + inset, width, side - 2 * inset], filled, theme.accent);
      paint.gfx.rect([x + left, y, side, side], {
        color: ink,
        cornerRadius: theme.well.cornerRadius ? side : 0,
      });
    },
  });
}

/** The room for the widest of some texts, so that the track stays still as the value changes. */
function roomFor(texts: readonly string[], theme: Theme, world: World): number {
  const widths = texts.map((text) => measureText(world, text, textStyle(world, theme)).width);
  return Math.ceil(Math.max(...widths));
}

/** A number in a range, which left and right change by a step, and the pointer by a drag. */
export function slider(
  text: string,
  value: number,
  onChange: (value: number) => void,
  options: SliderOptions = {},
): Widget {
  const form = "slider('Volume', volume, (volume) => …)";
  requireType(value, 'number', text, form);
  requireType(onChange, 'function', text, form);
  const { min = 0, max = 1 } = options;
  const span = max - min;
  const { step = Number.isInteger(span) && span >= 2 && span <= 20 ? 1 : span / 20 } = options;
  const { format = min === 0 && max === 1 ? percentage : (number: number) => String(tidy(number)) } = options;
  if (!(span > 0 && span < Infinity && step > 0))
    throw new Error(`The slider "${text}" can't go from ${min} to ${max} in steps of ${step}.`);
  const snapped = (wanted: number): number =>
    wanted >= max
      ? max
      : Math.min(Math.max(tidy(min + tidy(Math.round((wanted - min) / step) * step)), min), max);
  const set = (wanted: number): void => {
    if (snapped(wanted) !== value) onChange(snapped(wanted));
  };
  return {
    kind: 'slider',
    label: text,
    value,
    options,
    body(theme, world) {
      const samples = [min, snapped(min + step), snapped(max - step), max, value].map((it) => format(it));
      return {
        flow: controlFlow(theme),
        range: { min, max, text: format(value) },
        children: [
          label(text, { width: 'fill' }),
          track(Math.min(Math.max((value - min) / span, 0), 1), theme),
          label(format(value), { width: roomFor([...samples, '100%'], theme, world), align: 'right' }),
        ],
        control: {
          set,
          step: (direction) => set(value + direction * step),
          point({ children: [, { x, width, height }] }, [at], began) {
            if (began && (at < x - height / 2 || at > x + width + height / 2)) return false;
            set(min + (span * (at - x - height / 2)) / Math.max(width - height, 1));
            return true;
          },
        },
      };
    },
  };
}
