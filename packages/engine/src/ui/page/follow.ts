import type { World } from '@tickwork/ecs-core';
import type { Page } from '../../assets/bundles/loader.ts';
import type { InputEvent } from '../../input/events.ts';
import { focusedBox } from '../input/focus.ts';
import type { Screen } from '../screen.ts';
import { Ui } from '../state.ts';
import { Mirror } from './mirror.ts';
import type { TextBox } from './text-box.ts';

/** The code for the page's text box arrives with the first text field. */
export const pageSupport: { TextBox?: typeof TextBox } = {};

interface OnPage {
  readonly mirror: Mirror;
  textBox?: TextBox;
  /** Whether Tab has somewhere to go in the menu, backwards and forwards. Otherwise it leaves the game. */
  tabs: readonly boolean[];
}

/** By page and not by world, as a code reload replaces the world. */
const pages = /* @__PURE__ */ new WeakMap<Page, OnPage>();

function join(page: Page, send: (event: InputEvent) => void): OnPage {
  const onPage: OnPage = { mirror: new Mirror(page, send), tabs: [] };
  const keepTab = (event: KeyboardEvent): void => {
    const isOurs = event.target === page.renderer.canvas || event.target === onPage.textBox?.input;
    if (isOurs && event.code === 'Tab' && onPage.tabs[Number(!event.shiftKey)]) event.preventDefault();
  };
  addEventListener('keydown', keepTab, { signal: page.signal });
  pages.set(page, onPage);
  return onPage;
}

/** Keeps what the page has for screen readers and for typing in step with the widgets that were last drawn. */
export function followOnPage(
  world: World,
  screen: Screen,
  page: Page,
  send: (event: InputEvent) => void,
): void {
  const onPage = pages.get(page) ?? join(page, send);
  const { canvas } = page.renderer;
  const focused = focusedBox(screen, world.resource(Ui));
  // A screen reader follows the page's focus, which nothing has at first.
  if (
    screen.menu &&
    page.parent === document.body &&
    document.activeElement === document.body &&
    document.hasFocus()
  )
    canvas.focus({ preventScroll: true });
  onPage.tabs = focused ? [focused !== screen.controls[0], focused !== screen.controls.at(-1)] : [];
  onPage.mirror.show(screen, focused);
  if (pageSupport.TextBox) onPage.textBox ??= new pageSupport.TextBox(page, send);
  onPage.textBox?.follow(world, focused?.hidden || screen.locked ? undefined : focused);
}
