import { factoryOf } from '@tickwork/sim';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { title } from '../data/structures.ts';
import { MAX_NAME_LENGTH } from '../play/modules/listing.ts';
import { counted } from '../play/wording.ts';
import { Amounts, ModulePicture } from './icons.tsx';
import type { Props } from './model.ts';

type Entry = Props['model']['library'][number];

/** With fewer Modules than this, all are in view and there is nothing to look for. */
const SEARCHED_FROM = 4;

function matches({ name, takes, makes }: Entry, search: string): boolean {
  const text = [name, ...Object.keys({ ...makes, ...takes }).map(title)].join(' ').toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

function Renaming({ entry, order, onDone }: Props & { entry: Entry; onDone: () => void }): VNode {
  const [name, setName] = useState(entry.name);
  const rename = (event: Event): void => {
    event.preventDefault();
    order('renameModule', entry.id, name);
    onDone();
  };
  return (
    <form class="choices" onSubmit={rename}>
      <input
        ref={(input) => input?.focus()}
        aria-label="New name"
        maxLength={MAX_NAME_LENGTH}
        value={name}
        onInput={(event) => setName(event.currentTarget.value)}
      />
      <button type="submit">Keep name</button>
    </form>
  );
}

function Row(props: Props & { entry: Entry }): VNode {
  const { entry, model, order, running } = props;
  const { id, name, size, isFolded, canFold, takes, makes, cost, placed, holders } = entry;
  const [isRenaming, setRenaming] = useState(false);
  const facts = [
    isFolded ? `${size}, folded` : size,
    `${placed.toLocaleString('en')} placed`,
    holders > 0 && `in ${counted(holders, 'other Module')}`,
  ];
  return (
    <li class="module">
      <ModulePicture module={factoryOf(running.world).modules.find((module) => module.id === id)} />
      <span>
        {isRenaming ? <Renaming {...props} onDone={() => setRenaming(false)} /> : <b>{name}</b>}{' '}
        <small>{facts.filter(Boolean).join(' · ')}</small>
        <span class="choices">
          <Amounts items={takes} /> → <Amounts items={makes} /> <small>a minute</small>
        </span>
        {!model.sandbox && (
          <span class="choices">
            <small>Costs</small> <Amounts items={cost} />
          </span>
        )}
      </span>
      <div class="choices">
        <button type="button" class="ready" onClick={() => order('holdModule', id)}>
          Place
        </button>
        {canFold && (
          <button type="button" title="Halve its width and height" onClick={() => order('fold', id)}>
            Fold
          </button>
        )}
        <button type="button" title="Change it, and every copy" onClick={() => order('openModule', id)}>
          Open
        </button>
        <button type="button" title="Start a new Module from it" onClick={() => order('editModule', id)}>
          Edit a copy
        </button>
        <button type="button" aria-pressed={isRenaming} onClick={() => setRenaming(!isRenaming)}>
          Rename
        </button>
        <button type="button" class="danger" onClick={() => order('forgetModule', id)}>
          Delete
        </button>
      </div>
    </li>
  );
}

export function Library(props: Props): VNode {
  const { library } = props.model;
  const [search, setSearch] = useState('');
  const found = library.filter((entry) => matches(entry, search));
  if (library.length === 0) return <p>No Modules yet. Build a line in the Blueprint, and make it one.</p>;
  return (
    <>
      {(library.length >= SEARCHED_FROM || search) && (
        <input
          type="search"
          aria-label="Find a Module"
          placeholder="Find by name or item"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      {found.length === 0 && <p>No Module has that name or item.</p>}
      <ul>
        {found.map((entry) => (
          <Row key={entry.id} {...props} entry={entry} />
        ))}
      </ul>
    </>
  );
}
