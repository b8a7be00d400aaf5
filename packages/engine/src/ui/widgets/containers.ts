import { unknownName } from '@tickwork/ecs-core/text';
import type { Point } from '@tickwork/render';
import type { Body, Flow } from '../layout/box.ts';
import type { Theme } from '../theme.ts';
import type { Widget, WidgetOptions, Widgets } from '../widget.ts';

/** How a widget places its children. */
export interface ContainerOptions extends WidgetOptions {
  /** Between neighbours; the theme's by default. */
  readonly gap?: number;
  /** One length, or `[x, y]`. By default, the theme's for a panel or a menu, and none for a row, a column or a grid. */
  readonly padding?: number | Point;
  /** Across its direction. A row centres its children by default, and the others stretch them. */
  readonly align?: 'start' | 'center' | 'end' | 'stretch';
  /** Along it, where there is room to spare. */
  readonly justify?: 'start' | 'center' | 'end' | 'between';
}

/** The children, after the options if there are any. */
export type Contents<Options> = [children: Widgets] | [options: Options, children: Widgets];

export const split = <Options>(contents: Contents<Options>): [Partial<Options>, Widgets] =>
  contents.length === 2 ? contents : [{}, contents[0]];

export function flowOf(
  columns: Flow['columns'],
  options: ContainerOptions,
  theme: Theme,
  usualPadding: number | Point = 0,
): Flow {
  const { gap = theme.gap, padding = usualPadding, justify = 'start' } = options;
  const { align = columns === 'row' ? 'center' : 'stretch' } = options;
  for (const [word, last] of [
    [align, 'stretch'],
    [justify, 'between'],
  ]) {
    const known = ['start', 'center', 'end', last];
    if (!known.includes(word)) throw new Error(unknownName('alignment', word, known));
  }
  return {
    columns,
    gap,
    padding: typeof padding === 'number' ? [padding, padding] : padding,
    align,
    justify,
  };
}

export function container<Options extends ContainerOptions>(
  kind: Widget['kind'],
  contents: Contents<Options>,
  body: (options: Partial<Options>, theme: Theme) => Body,
): Widget {
  const [options, children] = split(contents);
  return { kind, options, body: (theme) => ({ children, ...body(options, theme) }) };
}

/** Widgets side by side. */
export const row = (...contents: Contents<ContainerOptions>): Widget =>
  container('row', contents, (options, theme) => ({ flow: flowOf('row', options, theme) }));

/** Widgets one below the other. */
export const column = (...contents: Contents<ContainerOptions>): Widget =>
  container('column', contents, (options, theme) => ({ flow: flowOf(1, options, theme) }));

/** A column on a background, which keeps presses from the game. */
export const panel = (...contents: Contents<ContainerOptions>): Widget =>
  container('panel', contents, (options, theme) => ({
    flow: flowOf(1, options, theme, theme.padding),
    skin: theme.panel,
    solid: true,
  }));

/** Widgets in rows of equal cells. */
export function grid(
  options: ContainerOptions & {
    /** How many cells make a row. */
    readonly columns: number;
  },
  children: Widgets,
): Widget {
  const { columns } = options;
  if (!(Number.isInteger(columns) && columns > 0))
    throw new Error(
      `A grid needs a whole number of columns, not ${columns}. Write grid({ columns: 4 }, […]).`,
    );
  return container('grid', [options, children], (_, theme) => ({ flow: flowOf(columns, options, theme) }));
}
