type Child = Node | string;

/** An element with properties and children. Strings stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>> & { style?: string } = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (label: string, onclick: () => unknown, title = ''): HTMLButtonElement =>
  element('button', { type: 'button', onclick, title }, label);

/** Leaves the node alone when nothing changed, which keeps a selection or a click in progress. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
