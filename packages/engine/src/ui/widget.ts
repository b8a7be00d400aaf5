import type { World } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import type { Body } from './layout/box.ts';
import type { Theme } from './theme.ts';

/** A corner, an edge or the middle. */
export type Anchor =
  'topLeft' | 'top' | 'topRight' | 'left' | 'center' | 'right' | 'bottomLeft' | 'bottom' | 'bottomRight';

/** What every widget takes. Lengths are in view units. */
export interface WidgetOptions {
  /** Tells it from others, where its label doesn't. */
  readonly id?: string;
  /** `fill` takes the room that is left. By default a widget is as large as it needs. */
  readonly width?: number | 'fill';
  /** As `width`, and by default as large as it needs. */
  readonly height?: number | 'fill';
  /** Takes it out of its row or column, and puts it there in its parent, or in the view. */
  readonly anchor?: Anchor;
  /**
   * How far an anchored widget stays from the edges. By default, 0.6 times the theme's `size` in the view, and 0
   * in a parent.
   */
  readonly margin?: number;
  /** Puts the widget's anchor at this point of its parent, or of the view. */
  readonly at?: Point;
  /** From 0 to 1, for it and all within it. */
  readonly opacity?: number;
  /** Changes the theme for it and all within it. */
  readonly theme?: Partial<Theme>;
}

/** What buttons, toggles, sliders and text fields take. */
export interface ControlOptions extends WidgetOptions {
  /** It shows, but can't be pressed or changed. */
  readonly disabled?: boolean;
  /** It has the focus when its menu opens. */
  readonly autofocus?: boolean;
  /** Runs when it gets the focus. */
  readonly onFocus?: () => void;
}

/** A description of a part of a menu or a HUD. It is made anew from the state each time, and never stored. */
export interface Widget {
  readonly kind:
    | 'menu'
    | 'panel'
    | 'row'
    | 'column'
    | 'grid'
    | 'list'
    | 'label'
    | 'image'
    | 'bar'
    | 'drawing'
    | 'button'
    | 'toggle'
    | 'slider'
    | 'textField';
  /** What a test and a screen reader know it by. */
  readonly label?: string;
  /** What a control or a bar shows. */
  readonly value?: string | number | boolean;
  /** @internal */
  readonly options: ControlOptions;
  /** @internal */
  body(theme: Theme, world: World): Body;
}

/** A widget, or lists of them. What is false, empty or missing is left out, so `isOpen && menu(…)` works. */
export type Widgets = Widget | readonly Widgets[] | false | null | undefined | 0 | '';

export function flatten(widgets: Widgets, found: Widget[] = []): Widget[] {
  if (Array.isArray(widgets)) for (const each of widgets) flatten(each, found);
  else if (typeof (widgets as Widget)?.body === 'function') found.push(widgets as Widget);
  else if (typeof widgets === 'function') throw new Error('Expected a widget, but got a function. Call it.');
  else if (widgets) {
    const remedy =
      typeof widgets === 'string' ? ' Put text in label(…).' : ' Options come before the list of children.';
    throw new Error(`Expected a widget, but got ${JSON.stringify(widgets)}.${remedy}`);
  }
  return found;
}

/** Throws unless an argument has its type, with the form of the call. */
export function requireType(
  value: unknown,
  type: 'function' | 'number' | 'string',
  label: string,
  form: string,
): void {
  if (typeof value !== type || Number.isNaN(value))
    throw new Error(`The widget "${label}" needs a ${type}, not ${String(value)}. Write ${form}.`);
}
