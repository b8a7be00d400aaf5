// The script of every page but the player's.
import './styles/all.css';
import { byId } from './panels/dom.ts';
import { setUpDrawer } from './panels/drawer.ts';
import { embedExample } from './panels/embeds.ts';
import { openGallery } from './panels/gallery.ts';
import { createSearchDialog } from './panels/search-dialog.ts';
import { openShowcase } from './panels/showcase.ts';

const openSearch = createSearchDialog();
byId('site-search').onclick = openSearch;
addEventListener('keydown', (event) => {
  const { key, ctrlKey, metaKey, target, defaultPrevented } = event;
  const isTyping = (target as Element).closest('input, [contenteditable]') !== null;
  const isShortcut = ctrlKey || metaKey ? key === 'k' : key === '/' && !isTyping;
  if (!isShortcut || defaultPrevented) return;
  event.preventDefault();
  openSearch();
});

// A page's parts are told by its class, since a heading of the manual may have any id.
const { classList } = document.body;
if (classList.contains('front')) openShowcase(byId('showcase'));
else setUpDrawer(byId('site-drawer'), byId('site-menu'));
if (classList.contains('examples')) openGallery();
for (const figure of document.querySelectorAll<HTMLElement>('figure.example')) void embedExample(figure);
