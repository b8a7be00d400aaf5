import type { Fit } from '@tickwork/render';
import type { InputEvent } from '../input/events.ts';

/** Returns a function that tells the time of day, with the time zone whenever that is news. */
export function clockReader(): () => InputEvent {
  let checkedAt = -Infinity;
  let known = '';
  return () => {
    const nowMs = Date.now();
    // Asking for the zone is slow, and it changes only when a laptop travels.
    if (Math.abs(nowMs - checkedAt) > 5000) {
      checkedAt = nowMs;
      const { timeZone = 'UTC' } = new Intl.DateTimeFormat().resolvedOptions();
      if (timeZone !== known) {
        known = timeZone;
        return { type: 'clock', nowMs, timeZone };
      }
    }
    return { type: 'clock', nowMs };
  };
}

/** The event that a view which fills `parent` needs, if its size is out of date. */
export function resizeOf(
  parent: HTMLElement,
  view: { width?: number; height?: number; fit?: Fit } = {},
): InputEvent[] {
  if (view.fit !== 'fill') return [];
  const { clientWidth: width, clientHeight: height } = parent;
  return width * height > 0 && (width !== view.width || height !== view.height)
    ? [{ type: 'resized', width, height }]
    : [];
}
