import type { Example } from '../src/playing/example.ts';
import { escapeHtml, highlight } from './highlight.ts';

/** A longer listing is cut short until it is opened, so that it never scrolls in place of the page. */
const MOST_LINES = 16;
const FIRST_LINES = 10;
const OPENING = /^((\/\/|#) .*\n)?((import {[^}]*}.*|import .*|from .*)?\n)*/;

/** An example within a page. src/panels/embeds.ts brings it to life. */
export function exampleFigure({ name, title, summary, entry, files }: Example, root: string): string {
  const lines = files[entry].trimEnd().split('\n');
  const isCut = lines.length > MOST_LINES;
  // The title is beside it, and what is cut short has no room for imports.
  const opening = isCut ? OPENING.exec(files[entry]) : /^(\/\/|#) .*\n/.exec(files[entry]);
  const hidden = (opening?.[0] ?? '').split('\n').length - 1;
  const shown = lines.slice(hidden, isCut ? hidden + FIRST_LINES : undefined).join('\n');
  return `<figure class="example" data-example="${escapeHtml(name)}">
<div class="stage"></div>
<div class="about">
<p><strong>${escapeHtml(title)}</strong> ${escapeHtml(summary)}</p>
<div class="buttons">
<button type="button" class="button primary" data-action="edit">Edit the code</button>
<button type="button" class="button" data-action="restart">Restart</button>
</div>
<a href="${root}examples/#${encodeURI(name)}">Open it larger, with the inspector</a>
</div>
<div class="bench"><pre class="listing${isCut ? ' cut' : ''}" data-first-line="${hidden + 1}"><code>${highlight(shown, entry.slice(-2))}</code></pre></div>
</figure>
`;
}
