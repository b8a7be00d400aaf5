import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LEVELS } from '../levels/levels.ts';
import { meetsPar } from '../levels/scores.ts';
import { Help } from './dialogs.tsx';
import { KitchenScreen } from './kitchen.tsx';
import { EndingScreen, MapScreen } from './map.tsx';
import type { PanelProps } from './model.ts';
import { Stars } from './pictures.tsx';

const SCREENS = { map: MapScreen, kitchen: KitchenScreen, ending: EndingScreen };

export function Panels({ model, send }: PanelProps): JSX.Element {
  const { screen, puzzle, stars, muted, notice, unsaved } = model;
  const [helping, setHelping] = useState(false);
  const Screen = SCREENS[screen];
  const number = LEVELS.findIndex(({ id }) => id === puzzle.id) + 1;
  const title = number > 0 ? `${number}. ${puzzle.title}` : puzzle.title;
  return (
    <>
      <header>
        {screen !== 'map' && (
          <button type="button" class="button" onClick={() => send({ type: 'map' })}>
            Levels
          </button>
        )}
        <h1>{screen === 'kitchen' ? title : 'Burger Grammar'}</h1>
        {screen === 'kitchen' && puzzle.kind !== 'free' && (
          <Stars count={stars[puzzle.id] ?? 0} swift={meetsPar(puzzle, model.bests[puzzle.id], 'steps')} />
        )}
        <span class="gap" />
        <button type="button" class="button" onClick={() => setHelping(true)}>
          Help
        </button>
        <button type="button" class="button" onClick={() => send({ type: 'mute' })}>
          Sound {muted ? 'off' : 'on'}
        </button>
      </header>
      <Screen model={model} send={send} />
      {helping && <Help onClose={() => setHelping(false)} />}
      {unsaved && !notice && (
        <p class="unsaved" role="status" title={unsaved}>
          Progress is not being saved
        </p>
      )}
      {notice && (
        <p class="notice" role="alert">
          {notice}
          <button type="button" class="button" onClick={() => send({ type: 'dismiss' })}>
            OK
          </button>
        </p>
      )}
    </>
  );
}
