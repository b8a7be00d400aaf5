const TEXT_ENTRY = 'input:not([type=checkbox],[type=file],[type=color],[type=range]),select,dialog';

/** Whether a key or a paste is meant for the control that has the focus, and so is no shortcut. */
export function isForControl(event: Event): boolean {
  const within = (selector: string): boolean => Boolean((event.target as Element).closest?.(selector));
  const { key = '', ctrlKey, metaKey } = event as Partial<KeyboardEvent>;
  // A field has no use for these, and the browser would save or replace the page.
  if ((ctrlKey || metaKey) && /^[os]$/i.test(key)) return false;
  return (
    within(TEXT_ENTRY) ||
    (key === 'Enter' && within('button,summary,input')) ||
    (/^(Arrow|Home|End)/.test(key) && within('[type=range]'))
  );
}

/**
 * Gives the keys back to the canvas once a pointer has used a control, or a key has ended a field. Otherwise
 * Space, held to pan, would press the last button again. A control that is reached by Tab keeps the focus.
 */
export function releaseFocusAfterUse(): void {
  let byPointer = false;
  const release = (selector: string): void => {
    const focused = document.activeElement as HTMLElement | null;
    if (focused?.matches(selector) && !focused.closest('dialog')) focused.blur();
  };
  addEventListener('pointerdown', () => {
    byPointer = true;
  });
  addEventListener('keydown', ({ key }) => {
    byPointer = false;
    if (key === 'Enter' || key === 'Escape') release('[type=text],[type=number]');
  });
  addEventListener(
    'click',
    () => byPointer && release('button,summary,[type=checkbox],[type=range],[type=file]'),
  );
  addEventListener('change', () => byPointer && release('select,[type=range],[type=color]'));
  // A dialog hands the focus back to the button that opened it.
  addEventListener('close', () => byPointer && release('button'), true);
}
