import { type Example, fetchJson } from '../playing/example.ts';
import { watchVisibility, within } from './dom.ts';
import { Stage } from './stage.ts';
import { Workbench } from './workbench.ts';

/** The line of the file that a click on its listing has hit. */
function lineAt(listing: HTMLElement, { clientY }: MouseEvent): number {
  const { lineHeight, paddingTop } = getComputedStyle(listing);
  const down = clientY - listing.getBoundingClientRect().top - Number.parseFloat(paddingTop);
  return Number(listing.dataset.firstLine) + Math.floor(down / Number.parseFloat(lineHeight));
}

/** Runs a figure's example while it is in view, and opens its editor when the reader asks. */
export async function embedExample(figure: HTMLElement): Promise<void> {
  const name = figure.dataset.example as string;
  const stage = new Stage(within(figure, '.stage'), { waitsForClick: true });
  const listing = within(figure, '.listing');
  const loading = fetchJson<Example>(`examples/${name}.json`).then(
    (example) => new Workbench(example, stage, within(figure, '.bench')),
  );
  const edit = async (line: number): Promise<void> => {
    const editor = await (await loading).openEditor();
    within(figure, '.bench').scrollIntoView({ block: 'nearest' });
    editor?.goTo(line);
  };
  within(figure, '[data-action=edit]').onclick = () => edit(Number(listing.dataset.firstLine));
  within(figure, '[data-action=restart]').onclick = async () => (await loading).play();
  // A drag selects text to copy.
  listing.onclick = (event) => getSelection()?.isCollapsed && edit(lineAt(listing, event));

  try {
    const workbench = await loading;
    if (workbench.isEdited) void workbench.openEditor();
    watchVisibility(figure, (isVisible) => (isVisible ? workbench.resume() : workbench.stop()));
  } catch (error) {
    stage.stop(`The example didn't load. ${(error as Error).message}`);
  }
}
