import type { InputEvent } from '../input/events.ts';
import { type Key, keysByCode } from '../input/keys.ts';

const TEXT_FIELD = 'input:not([type=button],[type=checkbox],[type=radio]),textarea,select,[contenteditable]';
const CONTROL = 'button,a[href],summary,input';
/** Keys that would scroll the page, or open Firefox's quick find. */
const PAGE_KEYS = /^(Arrow|Page|Space|Home|End|Backspace|Slash|Quote)/;

/** Listens for keys: on the whole page if the game fills it, or else while the focus is within `parent`. */
export function listenToKeyboard(
  parent: HTMLElement,
  send: (event: InputEvent) => void,
  signal: AbortSignal,
): void {
  const scope: EventTarget = parent === document.body ? window : parent;
  const held = new Set<Key>();
  const on = <Type extends keyof WindowEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => target.addEventListener(type, listener as EventListener, { signal, capture: type === 'keyup' });
  const within = (event: Event, selector: string): boolean =>
    Boolean((event.composedPath()[0] as Element).closest?.(selector));
  const release = (key: Key): void => {
    if (held.delete(key)) send({ type: 'key', key, state: 'Released' });
  };
  let focused = document.hasFocus() && scope === window;
  const setFocus = (now: boolean): void => {
    // The key-ups go to whoever has the focus next.
    if (!now) held.forEach(release);
    if (now !== focused) send({ type: now ? 'focused' : 'unfocused' });
    focused = now;
  };

  on(scope, 'keydown', (event) => {
    const { code, ctrlKey, metaKey, altKey } = event;
    const onControl = within(event, CONTROL);
    if (event.defaultPrevented || within(event, TEXT_FIELD) || (onControl && /Space|Enter/.test(code)))
      return;
    const key = keysByCode.get(code) as Key | undefined;
    if (key && !held.has(key)) {
      held.add(key);
      send({ type: 'key', key, state: 'Pressed' });
    }
    // Windows reports AltGr, which types characters, as Ctrl and Alt together.
    if (metaKey || (ctrlKey && !altKey)) return;
    if ([...event.key].length === 1) send({ type: 'typed', char: event.key });
    if (PAGE_KEYS.test(code) && !altKey && !onControl) event.preventDefault();
  });
  on(window, 'keyup', ({ code }) => {
    release(keysByCode.get(code) as Key);
    // macOS sends no key-up for keys let go while Cmd is down.
    if (code.startsWith('Meta'))
      for (const key of held) if (!/^[LR](Shift|Alt|Control)/.test(key)) release(key);
  });
  on(scope, 'focusin', (event) => {
    if (within(event, TEXT_FIELD)) held.forEach(release);
    setFocus(true);
  });
  on(window, 'blur', () => setFocus(false));
  if (scope === window) on(window, 'focus', () => setFocus(true));
  else on(parent, 'focusout', (event) => setFocus(parent.contains(event.relatedTarget as Node)));
}
