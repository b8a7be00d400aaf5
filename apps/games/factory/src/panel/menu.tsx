import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { demos } from '../data/demos.ts';
import { Progress } from '../play/state.ts';
import { autosave, keepGame } from '../saves/autosave.ts';
import { saveGame } from '../saves/games.ts';
import { deleteGame, type StoredGame, storedGames } from '../saves/shelf.ts';
import { download, FileButton } from './files.tsx';
import type { Props } from './model.ts';

const MAX_PLANET = 999_999;

/** The planet that a field names, however it was filled in. */
const planetFrom = (text: string): number => Math.min(Math.abs(Math.trunc(Number(text))), MAX_PLANET) || 1;

export function Menu({ order, running }: Props): VNode {
  const [games, setGames] = useState<StoredGame[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  const [name, setName] = useState('');
  const [planet, setPlanet] = useState(() => String(1 + Math.floor(Math.random() * MAX_PLANET)));
  const refresh = (): void => void storedGames().then(setGames, () => {});
  useEffect(refresh, []);
  /** The game that is left is stored first. */
  const leave: Props['order'] = (...command) => {
    autosave(running);
    order(...command);
  };
  const save = (event: Event): void => {
    event.preventDefault();
    void keepGame(running, name.trim() || 'My factory').then(refresh);
  };
  const isLatestAutosave = (game: StoredGame): boolean =>
    game === games.find((other) => !other.name && other.gameId === game.gameId);
  const latest = games.filter((game) => game.name || isLatestAutosave(game));
  // The game on screen is always ahead of its own saves.
  const load = (game: StoredGame): void =>
    leave('load', game.bytes, !isLatestAutosave(game) || game.gameId === running.world.resource(Progress).id);
  return (
    <>
      <h3>Start</h3>
      <div class="choices">
        <button type="button" class="ready" onClick={() => leave('newGame', planetFrom(planet), false)}>
          New campaign
        </button>
        <button type="button" onClick={() => leave('newGame', planetFrom(planet), true)}>
          New sandbox
        </button>
        <label>
          Planet{' '}
          <input
            type="number"
            min={1}
            max={MAX_PLANET}
            value={planet}
            onInput={(event) => setPlanet(event.currentTarget.value)}
          />
        </label>
      </div>
      <h3>Demos</h3>
      <div class="choices">
        {(Object.keys(demos) as (keyof typeof demos)[]).map((id) => (
          <button key={id} type="button" onClick={() => leave('demo', id)}>
            {demos[id].title}
          </button>
        ))}
      </div>
      <h3>Saves</h3>
      <form class="choices" onSubmit={save}>
        <input
          aria-label="Save name"
          placeholder="My factory"
          maxLength={60}
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <button type="submit">Save</button>
        <button
          type="button"
          onClick={() => download('factory.save', new Uint8Array(saveGame(running.world)))}
        >
          Export
        </button>
        <FileButton label="Import" order={order} onBytes={(bytes) => leave('load', bytes, true)} />
      </form>
      <ul>
        {(showsAll ? games : latest).map((game) => (
          <li key={game.key}>
            <span>
              <b>{game.name || 'Autosave'}</b>{' '}
              <small>
                {game.about}, {new Date(game.savedAtMs).toLocaleString()}
              </small>
            </span>
            <button type="button" onClick={() => load(game)}>
              Load
            </button>
            <button
              type="button"
              onClick={() =>
                confirm(`Delete "${game.name || 'Autosave'}"?`) && deleteGame(game.key).then(refresh)
              }
            >
              Delete
            </button>
          </li>
        ))}
      </ul>
      {!showsAll && latest.length < games.length && (
        <button type="button" onClick={() => setShowsAll(true)}>
          Show earlier autosaves
        </button>
      )}
    </>
  );
}
