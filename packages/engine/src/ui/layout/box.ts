import type { World } from '@tickwork/ecs-core';
import type { Color, Gfx, Point, Rect } from '@tickwork/render';
import type { Editing, UiState } from '../state.ts';
import type { Skin, Theme } from '../theme.ts';
import type { Widget, Widgets } from '../widget.ts';

export type Align = 'start' | 'center' | 'end';

/** How a widget places its children. */
export interface Flow {
  /** A row has as many as it has children. */
  readonly columns: number | 'row';
  readonly gap: number;
  readonly padding: Point;
  readonly align: Align | 'stretch';
  readonly justify: Align | 'between';
}

/** What a control does. Each call may change the game's state. */
export interface Control {
  press?(): void;
  /** For left and right, which then don't move the focus. */
  step?(direction: number): void;
  /** For a press and its drag. At the press, it returns whether it wants them. */
  point?(box: Box, at: Point, began: boolean): boolean;
  set?(value: never): void;
  readonly drag?: unknown;
  drop?(value: unknown): void;
  readonly field?: Field;
}

/** What a text field has beside. */
export interface Field {
  readonly text: string;
  /** Takes the text and selection of the page's text box. */
  edit(box: Box, text: string, editing: Editing): void;
  type(box: Box, char: string): void;
  key(box: Box, key: string): void;
  well(box: Box): Box;
}

export interface Paint {
  readonly gfx: Gfx;
  readonly world: World;
  readonly state: UiState;
  readonly focused: Box | undefined;
}

/** What a widget is under a theme. */
export interface Body {
  readonly children?: Widgets;
  readonly flow?: Flow;
  /** The least size that it would like. With `rigid`, it is never stretched or squeezed. */
  readonly size?: Point;
  readonly rigid?: boolean;
  heightAt?(width: number): number;
  readonly skin?: Skin;
  /** Whether presses on it are kept from the game. Those on a control always are. */
  readonly solid?: boolean;
  readonly control?: Control;
  /** It scrolls when its children don't fit, and then keeps a gutter this wide for a bar. */
  readonly gutter?: number;
  readonly menu?: { readonly dim?: boolean; onBack?(): void; onConfirm?(): void };
  readonly typewriter?: { readonly letters: number; readonly perSecond: number };
  /** For a screen reader. */
  readonly range?: { readonly min: number; readonly max: number; readonly text?: string };
  draw?(box: Box, paint: Paint, ink: Color): void;
  /** Draws the children within something. */
  around?(box: Box, paint: Paint, drawChildren: () => void): void;
}

/** A widget in its place, in view coordinates. */
export class Box {
  readonly widget: Widget;
  readonly body: Body;
  readonly theme: Theme;
  readonly parent: Box | undefined;
  /** The menu that it is, or is in. */
  readonly menu: Box | undefined;
  readonly children: Box[] = [];
  /** The children that aren't anchored. */
  readonly flowing: Box[] = [];
  /** Empty for a part of a control. */
  id = '';
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  naturalWidth = 0;
  /** How low it can be made, by scrolling the lists in it. */
  leastHeight = 0;
  /** How far it can scroll, and how far it has. */
  overflow = 0;
  scroll = 0;
  hidden = false;
  /** It shows, but takes no input. */
  inert = false;

  constructor(widget: Widget, body: Body, theme: Theme, parent: Box | undefined) {
    this.widget = widget;
    this.body = body;
    this.theme = theme;
    this.parent = parent;
    this.menu = body.menu ? this : parent?.menu;
  }

  get rect(): Rect {
    return [this.x, this.y, this.width, this.height];
  }

  /** It, or the nearest box around it, that passes the test. */
  closest(test: (box: Box) => unknown): Box | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }

  /** The nearest box around it that scrolls. */
  get scroller(): Box | undefined {
    return this.parent?.closest(({ overflow }) => overflow > 0);
  }

  contains([x, y]: Point): boolean {
    return x >= this.x && y >= this.y && x < this.x + this.width && y < this.y + this.height;
  }

  /** Whether a list has it scrolled out of sight. */
  get outOfSight(): boolean {
    for (let outer = this.parent; outer; outer = outer.parent) {
      const isOutside = this.y >= outer.y + outer.height || this.y + this.height <= outer.y;
      if (isOutside && outer.body.around) return true;
    }
    return false;
  }
}
