import { errorPanel } from '../browser/overlays.ts';
import { element } from './dom.ts';

const NOTICE_MS = 10_000;
const BUTTON_STYLE =
  'font:600 15px system-ui;margin:0 10px 0 0;padding:8px 14px;border:0;border-radius:6px;background:#f6b73c;color:#1a1405;cursor:pointer';
let list: HTMLElement | undefined;

/** Tells the developer, in the console and for a while on the page. */
export function notify(message: string): void {
  console.warn(message);
  list ??= element('div', {
    role: 'status',
    style:
      'position:fixed;left:12px;bottom:12px;z-index:100001;max-width:min(520px,90vw);pointer-events:none',
  });
  const style =
    'margin-top:8px;padding:10px 14px;border-left:4px solid #f6b73c;border-radius:6px;font:14px/1.45 system-ui;color:#fff;background:#1b2130;box-shadow:0 2px 12px #0008';
  const notice = element('div', { style }, message);
  document.documentElement.appendChild(list).append(notice);
  setTimeout(() => notice.remove(), NOTICE_MS);
}

/** The panel of an error, with what can be done about it. It covers the page, since a game's element may be small. */
export function failurePanel(
  error: unknown,
  advice: string,
  actions: Record<string, () => unknown>,
): HTMLElement {
  const panel = errorPanel(error);
  panel.style.position = 'fixed';
  panel.append(
    element('p', {}, advice),
    ...Object.entries(actions).map(([label, onclick]) =>
      element('button', { type: 'button', style: BUTTON_STYLE, onclick }, label),
    ),
  );
  // The page's own style sheets must not reach it.
  const host = element('div');
  host.attachShadow({ mode: 'open' }).append(panel);
  return host;
}
