import { highlight } from 'sugar-high';

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Shows an example's code, without its title line. */
export function showSource(element: HTMLElement, source: string): void {
  element.innerHTML = highlight(source.slice(source.indexOf('\n') + 1).trimEnd());
}
