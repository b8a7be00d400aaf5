import { fetchJson, siteRoot } from '../playing/example.ts';
import type { Found, SearchItem } from '../search/search-index.ts';
import { button, element } from './dom.ts';

const EXCERPT_LENGTH = 150;
const HINT = 'Search the manual, the reference and the examples.';

type Search = (query: string) => Found[];

/** Text with its matches marked. Terms are letters and digits only, so they need no escaping. */
const marked = (text: string, terms: string[]): (Node | string)[] =>
  text
    .split(new RegExp(`(${terms.toSorted((a, b) => b.length - a.length).join('|')})`, 'i'))
    .map((part, index) => (index % 2 === 1 ? element('mark', {}, part) : part));

function excerptOf({ text, terms }: Found): string {
  const first = text.search(new RegExp(terms.join('|'), 'i'));
  const start = first < EXCERPT_LENGTH / 2 ? 0 : text.lastIndexOf(' ', first - 30) + 1;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? '… ' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function resultLink(found: Found, index: number): HTMLAnchorElement {
  const { kind, address, title, page, terms } = found;
  return element(
    'a',
    {
      href: siteRoot() + address,
      id: `result-${index}`,
      role: 'option',
      className: `is-${kind}`,
      tabIndex: -1,
    },
    element('strong', {}, ...marked(title, terms)),
    element('small', {}, kind === 'page' ? 'Page' : page),
    element('span', {}, ...marked(excerptOf(found), terms)),
  );
}

async function loadSearch(): Promise<Search> {
  const [{ createSearch }, items] = await Promise.all([
    import('../search/search-index.ts'),
    fetchJson<SearchItem[]>('search.json'),
  ]);
  return createSearch(items);
}

/** Adds the search's dialog to the page, and returns a way to open it. The index loads when that is first done. */
export function createSearchDialog(): () => void {
  const input = element('input', {
    type: 'text',
    role: 'combobox',
    ariaLabel: 'Search',
    placeholder: 'Search',
    spellcheck: false,
    autocapitalize: 'off',
    autocomplete: 'off',
    enterKeyHint: 'go',
  });
  const list = element('div', { id: 'site-results', role: 'listbox', ariaLabel: 'Results', tabIndex: 0 });
  const status = element('p', { role: 'status' }, HINT);
  const field = element(
    'div',
    { className: 'field' },
    input,
    button('button', () => dialog.close(), 'Close'),
  );
  const dialog = element('dialog', { className: 'search', ariaLabel: 'Search' }, field, status, list);
  input.setAttribute('aria-controls', list.id);
  let loading: Promise<Search> | undefined;
  let links: HTMLAnchorElement[] = [];
  let selected = 0;

  function select(index: number): void {
    selected = (index + links.length) % links.length;
    for (const link of links) link.ariaSelected = String(link === links[selected]);
    input.setAttribute('aria-activedescendant', links[selected]?.id ?? '');
    links[selected]?.scrollIntoView({ block: 'nearest' });
  }

  async function update(): Promise<void> {
    try {
      loading ??= loadSearch();
      links = (await loading)(input.value).map(resultLink);
      const nothing = input.value.trim() ? `Nothing was found for “${input.value.trim()}”.` : HINT;
      status.textContent = links.length > 0 ? '' : nothing;
    } catch (error) {
      loading = undefined;
      status.textContent = `The search didn't load. ${(error as Error).message}`;
    }
    list.replaceChildren(...links);
    list.hidden = links.length === 0;
    input.ariaExpanded = String(links.length > 0);
    select(0);
  }

  // Enter may come before the index has.
  let updating = Promise.resolve();
  input.oninput = () => {
    updating = update();
  };
  input.onkeydown = (event) => {
    if (event.isComposing) return;
    if (event.key === 'Enter') void updating.then(() => links[selected]?.click());
    else if (event.key === 'ArrowDown') select(selected + 1);
    else if (event.key === 'ArrowUp') select(selected - 1);
    else return;
    event.preventDefault();
  };
  // A click on the backdrop, or on a result, which may be on this very page.
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a')) dialog.close();
  });
  document.body.append(dialog);

  return () => {
    if (!dialog.open) dialog.showModal();
    input.select();
    updating = update();
  };
}
