import type { StoredDocument } from '@tickwork/engine/documents';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { demos } from '../data/demos.ts';
import { saveGame } from '../saves/games.ts';
import { type GameSummary, type StoredGame, shelf } from '../saves/shelf.ts';
import { download, FileButton } from './files.tsx';
import type { Props } from './model.ts';

const MAX_PLANET = 999_999;

/** The planet that a field names, however it was filled in. */
const planetFrom = (text: string): number => Math.min(Math.abs(Math.trunc(Number(text))), MAX_PLANET) || 1;

export function Menu({ order, running, autosave }: Props): VNode {
  const [games, setGames] = useState<StoredDocument<GameSummary>[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  const [name, setName] = useState('');
  const [planet, setPlanet] = useState(() => String(1 + Math.floor(Math.random() * MAX_PLANET)));
  const refresh = (): void => void shelf.list().then(setGames);
  useEffect(() => {
    refresh();
    return shelf.watch(refresh);
  }, []);
  const leave: Props['order'] = (...command) => autosave.leave(...command);
  const save = (event: Event): void => {
    event.preventDefault();
    void autosave.saveAs(name.trim() || 'My factory').then(refresh);
  };
  const load = (game: StoredGame, isLatest: boolean): void => {
    autosave
      .open(game, isLatest)
      .catch((error) => order('tell', `That save can't be opened. ${error.message}`));
  };
  const remove = ({ summary, documentId }: StoredGame): void => {
    const question = summary.name ? `Delete "${summary.name}"?` : "Delete all of this game's autosaves?";
    if (confirm(question)) void shelf.delete(documentId).then(refresh);
  };
  const row = (game: StoredGame, isLatest: boolean): VNode => (
    <li key={game.revisionId}>
      <span>
        <b>{game.summary.name || (isLatest ? 'Autosave' : 'Earlier autosave')}</b>{' '}
        <small>
          {game.summary.about}, {new Date(game.savedAtMs).toLocaleString()}
        </small>
      </span>
      <button type="button" onClick={() => load(game, isLatest)}>
        Load
      </button>
      <button
        type="button"
        style={{ visibility: isLatest ? 'visible' : 'hidden' }}
        onClick={() => remove(game)}
      >
        Delete
      </button>
    </li>
  );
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
      <div class="demos">
        {(Object.keys(demos) as (keyof typeof demos)[]).map((id) => (
          <button key={id} type="button" onClick={() => leave('demo', id)}>
            <b>{demos[id].title}</b> <small>{demos[id].caption}</small>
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
        {games.flatMap((game) => [
          row(game, true),
          ...(showsAll ? game.earlier.map((it) => row(it, false)) : []),
        ])}
      </ul>
      {!showsAll && games.some(({ earlier }) => earlier.length > 0) && (
        <button type="button" onClick={() => setShowsAll(true)}>
          Show earlier autosaves
        </button>
      )}
    </>
  );
}
