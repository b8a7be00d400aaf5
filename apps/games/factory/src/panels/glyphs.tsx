import type { VNode } from 'preact';

/** Lines on a square of 24. */
const PATHS = {
  menu: 'M4 6h16M4 12h16M4 18h16',
  research: 'M9 3h6M10 3v6l-5.3 9.5a1.7 1.7 0 0 0 1.5 2.5h11.6a1.7 1.7 0 0 0 1.5-2.5L14 9V3M7 15h10',
  recipes: 'M12 6.5C10 4.5 6 4.5 3 5v13c3-.5 7-.5 9 1.5 2-2 6-2 9-1.5V5c-3-.5-7-.5-9 1.5v13',
  charts: 'M4 4v16h16M8 15l4-5 3 3 5-7',
  planner: 'M5 3h14v18H5zM9 7.5h6M9 12.5h.1M15 12.5h.1M9 16.5h.1M15 16.5h.1M12 12.5h.1M12 16.5h.1',
  blueprint: 'M11 4H4v16h16v-7M4 12h2M12 20v-2M10 14l1-4 7.5-7.5 3 3L14 13z',
  library: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  controls: 'M12 2.5a9.5 9.5 0 1 0 .1 0M9.3 9.5a2.8 2.8 0 1 1 4 2.5c-.9.5-1.3 1-1.3 1.8M12 17h.1',
  hand: 'M6 3l13 9-6 1.3L9.5 19.5z',
  select: 'M4 8V4h4M16 4h4v4M20 16v4h-4M8 20H4v-4M11.5 4h1M11.5 20h1M4 11.5v1M20 11.5v1',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  paste: 'M9 3h6v4H9zM9 5H5v16h14V5h-4M9 12h6M9 16h4',
  undo: 'M8 4L4 8.5 8 13M4 8.5h10a5.5 5.5 0 0 1 0 11h-4',
  redo: 'M16 4l4 4.5-4 4.5M20 8.5H10a5.5 5.5 0 0 0 0 11h4',
  pause: 'M7.5 5h1v14h-1zM15.5 5h1v14h-1z',
  speed1: 'M8 5l10 7-10 7z',
  speed2: 'M4 6l8 6-8 6zM13 6l8 6-8 6z',
  speed4: 'M2 7l6 5-6 5zM9 7l6 5-6 5zM16 7l6 5-6 5z',
  sound: 'M3 9h4l5-4v14l-5-4H3zM15.5 9a4 4 0 0 1 0 6M18.5 6a8 8 0 0 1 0 12',
  muted: 'M3 9h4l5-4v14l-5-4H3zM16 9.5l5 5M21 9.5l-5 5',
  music: 'M9 17.5V6l11-2v11.5M9 17.5a2.5 2.5 0 1 0 0 .1M20 15.5a2.5 2.5 0 1 0 0 .1M9 10l11-2',
  noMusic: 'M9 17.5V6l11-2v11.5M9 17.5a2.5 2.5 0 1 0 0 .1M20 15.5a2.5 2.5 0 1 0 0 .1M3 3l18 18',
  close: 'M6 6l12 12M18 6L6 18',
  fold: 'M6 15l6-6 6 6',
  done: 'M5 12.5l5 5L19 7',
  lock: 'M5.5 11h13v9.5h-13zM8.5 11V7.5a3.5 3.5 0 0 1 7 0V11',
  clock: 'M12 3a9 9 0 1 0 .1 0M12 7v5l3.5 2',
};

export type GlyphName = keyof typeof PATHS;

/** A symbol in the colour of the text. What it is in gives the name. */
export function Glyph({ name }: { name: GlyphName }): VNode {
  return (
    <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
