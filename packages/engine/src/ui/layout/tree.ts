import type { World } from '@tickwork/ecs-core';
import { type Size, View } from '@tickwork/render';
import { ems, resolveTheme, type Theme } from '../theme.ts';
import { flatten, type Widget, type Widgets } from '../widget.ts';
import { Box } from './box.ts';

/** Holds an outermost widget at its anchor, and scrolls it where it is higher than the view. */
function framed(widget: Widget, theme: Theme): Widget {
  const {
    anchor = widget.kind === 'menu' ? 'center' : 'topLeft',
    margin = ems(theme, 0.6),
    at,
  } = widget.options;
  const fill = (length: unknown): 'fill' | undefined => (length === 'fill' ? length : undefined);
  return {
    kind: 'column',
    options: { anchor, margin, at, width: fill(widget.options.width), height: fill(widget.options.height) },
    body: () => ({
      children: { ...widget, options: { ...widget.options, anchor: undefined, at: undefined } },
      flow: { columns: 1, gap: 0, padding: [0, 0], align: 'stretch', justify: 'start' },
      gutter: 0,
    }),
  };
}

/** Makes boxes of widgets, and names them. */
export class Tree {
  readonly roots: Box[] = [];
  /** In the order of drawing, without the parts of controls. */
  readonly boxes: Box[] = [];
  private readonly world: World;
  private readonly view: Size;
  private readonly given: Partial<Theme>;
  private readonly uses = new Map<string, number>();

  constructor(world: World, theme: Partial<Theme> = {}) {
    this.world = world;
    this.view = world.resource(View);
    this.given = theme;
  }

  /** Adds the widgets of the game or of a scene, and returns their boxes. */
  add(scope: string, widgets: Widgets): Box[] {
    const start = this.boxes.length;
    const theme = resolveTheme(this.given, this.view);
    for (const widget of flatten(widgets))
      this.roots.push(this.grow(framed(widget, theme), undefined, scope, this.given));
    return this.boxes.slice(start);
  }

  /** Within a control there is no scope, as its parts need no names. */
  private grow(
    widget: Widget,
    parent: Box | undefined,
    scope: string | undefined,
    outer: Partial<Theme>,
  ): Box {
    const { options } = widget;
    const given = options.theme ? { ...outer, ...options.theme } : outer;
    const theme = parent && !options.theme ? parent.theme : resolveTheme(given, this.view);
    const box = new Box(widget, widget.body(theme, this.world), theme, parent);
    if (scope !== undefined) {
      const name = `${scope}/${widget.kind} ${options.id ?? widget.label ?? ''}`;
      const uses = this.uses.get(name) ?? 0;
      this.uses.set(name, uses + 1);
      box.id = uses > 0 ? `${name}\n${uses}` : name;
      this.boxes.push(box);
    }
    const inner = box.body.control ? undefined : box.body.menu ? box.id : scope;
    for (const child of flatten(box.body.children)) {
      const grown = this.grow(child, box, inner, given);
      box.children.push(grown);
      if (!child.options.anchor && !child.options.at) box.flowing.push(grown);
    }
    return box;
  }
}
