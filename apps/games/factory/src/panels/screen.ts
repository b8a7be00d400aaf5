/** Whether the cards should fold away, as they would cover much of the ground. */
export const isSmallScreen = (): boolean => matchMedia('(max-width: 760px), (max-height: 480px)').matches;

export const isTouchScreen = (): boolean => matchMedia('(hover: none)').matches;

/** A message as a touch screen shows it: without the sentences that name a key, and with taps for clicks. */
export const forTouch = (text: string): string =>
  text
    .replace(/ ?[^.]*\b(Ctrl\+|Shift\+|[Pp]ress [A-Z]\b|Esc\b)[^.]*\./g, '')
    .replace(/\bClick\b/g, 'Tap')
    .replace(/\bclick\b/g, 'tap');

export const withoutKeys = (text: string): string => (text && isTouchScreen() ? forTouch(text) : text);
