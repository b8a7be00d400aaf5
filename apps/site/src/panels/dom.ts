export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

export const within = (parent: Element, selector: string): HTMLElement =>
  parent.querySelector(selector) as HTMLElement;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (
  className: string,
  onclick: () => void,
  ...children: (Node | string)[]
): HTMLButtonElement => element('button', { type: 'button', className, onclick }, ...children);

/** Calls `listener` now and whenever an element comes into view or leaves it. */
export function watchVisibility(watched: Element, listener: (isVisible: boolean) => void): void {
  new IntersectionObserver((entries) => listener(entries.at(-1)?.isIntersecting ?? false)).observe(watched);
}

/** Scrolls a list, and never the page, so that one of its items is in view. */
export function reveal(item: HTMLElement, list: HTMLElement): void {
  const { top, bottom } = item.getBoundingClientRect();
  const frame = list.getBoundingClientRect();
  if (top < frame.top || bottom > frame.bottom) list.scrollTop += top - frame.top - frame.height / 2;
}
