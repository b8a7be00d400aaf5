import type { Page } from '../../assets/bundles/loader.ts';
import type { InputEvent } from '../../input/events.ts';
import type { Box } from '../layout/box.ts';
import type { Screen } from '../screen.ts';
import { request } from '../state.ts';

const ROLES: Record<string, string | undefined> = {
  button: 'button',
  toggle: 'switch',
  slider: 'slider',
  textField: 'textbox',
  bar: 'meter',
  image: 'img',
};

type Attributes = Record<string, string | number | boolean | undefined>;

let elementCount = 0;

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** Makes these the children, and leaves alone those that stay, which a screen reader may be on. */
function setChildren(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

function describe(element: Element, { widget, body }: Box): void {
  const { kind, label = '', value, options } = widget;
  const role = ROLES[kind];
  const text = role ? (kind === 'textField' ? String(value) : '') : label;
  if (element.textContent !== text) element.textContent = text;
  if (!role) return;
  setAttributes(element, {
    role,
    'aria-label': kind === 'button' && value !== undefined ? `${label}, ${value}` : label,
    'aria-disabled': options.disabled || undefined,
    'aria-checked': kind === 'toggle' ? value : undefined,
    'aria-valuenow': body.range && value,
    'aria-valuemin': body.range?.min,
    'aria-valuemax': body.range?.max,
    'aria-valuetext': body.range?.text,
  });
}

/**
 * The widgets as elements inside the canvas, where only assistive technology finds them. Roles and states are then
 * spoken in the player's language. A menu's text lies in a live region instead, and is read when it changes.
 */
export class Mirror {
  private readonly canvas: HTMLCanvasElement;
  private readonly group = document.createElement('div');
  private readonly news = document.createElement('div');
  private readonly send: (event: InputEvent) => void;
  private elements = new Map<string, HTMLElement>();

  constructor({ renderer, parent, signal }: Page, send: (event: InputEvent) => void) {
    this.canvas = renderer.canvas;
    this.send = send;
    this.canvas.append(this.group);
    // A screen reader's click comes with pointer events, which are at no place in the game.
    for (const type of ['pointerdown', 'pointerup'])
      this.group.addEventListener(type, (event) => event.stopPropagation());
    this.news.setAttribute('aria-live', 'polite');
    this.news.style.cssText =
      'position:absolute;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
    parent.append(this.news);
    signal.addEventListener('abort', () => this.news.remove());
  }

  show({ boxes, menu }: Screen, focused: Box | undefined): void {
    const elements = new Map<string, HTMLElement>();
    const inGroup: Element[] = [];
    const inNews: Element[] = [];
    for (const box of boxes) {
      if (box.hidden || box.inert || !box.widget.label || box.body.menu) continue;
      const element = this.elements.get(box.id) ?? this.create(box.id);
      describe(element, box);
      elements.set(box.id, element);
      (box.widget.kind === 'label' && box.menu ? inNews : inGroup).push(element);
    }
    this.elements = elements;
    setChildren(this.group, inGroup);
    setChildren(this.news, inNews);
    setAttributes(this.group, { role: 'group', 'aria-label': menu?.widget.label });
    // As an application it gets the arrow keys, which a screen reader would otherwise keep for itself.
    setAttributes(this.canvas, {
      role: 'application',
      'aria-label': this.canvas.getAttribute('aria-label') ?? (document.title || 'Game'),
      'aria-activedescendant': focused && elements.get(focused.id)?.id,
    });
  }

  private create(id: string): HTMLElement {
    const element = document.createElement('div');
    element.id = `tickwork-widget-${++elementCount}`;
    element.onclick = () => this.send(request({ type: 'choose', id }));
    return element;
  }
}
