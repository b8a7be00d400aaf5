import type { Body, Flow } from '../layout/box.ts';
import { ems, type Theme } from '../theme.ts';
import type { Widget, WidgetOptions } from '../widget.ts';

/** The row that the parts of a control lie in. */
export const controlFlow = (theme: Theme): Flow => ({
  columns: 'row',
  gap: ems(theme, 0.6),
  padding: [ems(theme, 0.7), ems(theme, 0.4)],
  align: 'center',
  justify: 'start',
});

/** A part of a control that draws itself. */
export const part = (body: Body, options: WidgetOptions = {}): Widget => ({
  kind: 'drawing',
  options,
  body: () => body,
});
