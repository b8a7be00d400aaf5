import { reveal } from './dom.ts';

/** Marks the last heading that has reached the top of the window in the page's outline. */
function followReading(outline: HTMLElement): void {
  const links = [...outline.querySelectorAll('a')];
  const headings = links.map(({ hash }) => document.getElementById(decodeURIComponent(hash.slice(1))));
  const mark = (): void => {
    const current =
      links[headings.findLastIndex((heading) => heading && heading.getBoundingClientRect().top < 120)];
    if (current?.ariaCurrent) return;
    for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
    if (current) reveal(current, outline);
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}

/** The lists beside a page, which on a narrow screen are behind a button. */
export function setUpDrawer(drawer: HTMLElement, menu: HTMLElement): void {
  const setOpen = (isOpen: boolean): void => {
    menu.ariaExpanded = String(isOpen);
    drawer.classList.toggle('open', isOpen);
  };
  menu.onclick = () => setOpen(menu.ariaExpanded !== 'true');
  drawer.addEventListener('click', ({ target }) => (target as Element).closest('a') && setOpen(false));
  addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false));

  const current = drawer.querySelector<HTMLElement>('.contents [aria-current]');
  if (current) reveal(current, current.closest('nav') as HTMLElement);
  const outline = drawer.querySelector<HTMLElement>('.outline');
  if (outline) followReading(outline);
}
