import { type Example, fetchJson } from '../playing/example.ts';
import { watchVisibility, within } from './dom.ts';
import { type Run, runExample } from './runner.ts';
import { Stage } from './stage.ts';

/** The front page's games, of which the reader chooses one to run. */
export function openShowcase(box: HTMLElement): void {
  const stage = new Stage(within(box, '.stage'), { waitsForClick: true });
  const choices = [...box.querySelectorAll<HTMLButtonElement>('.choices button')];
  let chosen = choices.find(({ ariaPressed }) => ariaPressed === 'true') ?? choices[0];
  let run: Run | undefined;
  let turn = 0;

  async function show(isWanted: boolean): Promise<void> {
    const ownTurn = ++turn;
    run?.stop();
    for (const choice of choices) choice.ariaPressed = String(choice === chosen);
    within(box, ':scope > p span').textContent = chosen.dataset.summary ?? '';
    within(box, ':scope > p a').setAttribute('href', `examples/#${chosen.value}`);
    if (!isWanted) return;
    try {
      const example = await fetchJson<Example>(`examples/${chosen.value}.json`);
      if (ownTurn === turn)
        run = runExample(stage, example, example.files, ({ message }) => stage.stop(message));
    } catch (error) {
      stage.stop(`The game didn't load. ${(error as Error).message}`);
    }
  }

  for (const choice of choices)
    choice.onclick = () => {
      chosen = choice;
      void show(true);
    };
  within(box, ':scope > p button').onclick = () => {
    stage.engage();
    stage.toggleInspector();
  };
  watchVisibility(box, show);
}
