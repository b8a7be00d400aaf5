/** Why documents can't be stored. */
export type StorageProblem = 'full' | 'blocked';

const MESSAGES: Record<StorageProblem, string> = {
  full: "Not saved: the browser's storage is full. Keep this page open and make room, and it will save by itself.",
  blocked:
    "Not saved: the browser blocks this site's storage. What you do here is lost when the page closes.",
};

const STYLE = `position:fixed;inset:56px 0 auto;z-index:9999;width:fit-content;max-width:min(20em,86vw);margin:0 auto;
  padding:.6em 1em;border:2px solid #fff;border-radius:8px;background:#a31226;color:#fff;
  font:600 14px/1.4 system-ui,sans-serif;text-align:center;pointer-events:none`;

const RAISE_MS = 1000;

/** The problem of each collection that shows its own on the page. */
const shown = new Map<object, StorageProblem>();
let banner: HTMLElement | undefined;
let raising: ReturnType<typeof setInterval> | undefined;

/** Only a popover can cover a modal dialog, and only one that opened later. */
function raise(): void {
  if (!banner?.isConnected || !banner.showPopover) return;
  banner.togglePopover(false);
  banner.togglePopover(true);
}

/** Keeps one notice on the page for as long as any owner has a problem. */
export function showProblem(owner: object, problem: StorageProblem | undefined): void {
  if (problem) shown.set(owner, problem);
  else shown.delete(owner);
  const [first] = shown.values();
  banner?.remove();
  clearInterval(raising);
  if (!first) return;
  banner = Object.assign(document.createElement('div'), { role: 'alert', popover: 'manual' });
  banner.textContent = MESSAGES[first];
  banner.style.cssText = STYLE;
  document.documentElement.append(banner);
  raise();
  raising = setInterval(() => document.querySelector('dialog[open]') && raise(), RAISE_MS);
}
