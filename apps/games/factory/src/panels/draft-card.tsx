import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EXAMPLE_BLUEPRINT } from '../data/demos.ts';
import { MAX_NAME_LENGTH } from '../play/modules/listing.ts';
import { counted } from '../play/wording.ts';
import { FoldingCard } from './cards.tsx';
import type { Props } from './model.ts';

type Draft = NonNullable<Props['model']['draft']>;
type DraftProps = Props & { draft: Draft };

function Tools({ draft: { running, seconds, empty, opened }, order }: DraftProps): VNode {
  return (
    <div class="choices more">
      <button type="button" aria-pressed={running} onClick={() => order('runBlueprint', !running)}>
        {running ? `Stop: ${seconds} s` : 'Run'}
      </button>
      {empty ? (
        <button type="button" onClick={() => order('importBlueprint', EXAMPLE_BLUEPRINT)}>
          Example
        </button>
      ) : (
        !opened && (
          <button type="button" onClick={() => order('clearBlueprint')}>
            Clear
          </button>
        )
      )}
      <button type="button" onClick={() => order('dialog', 'text')}>
        As text
      </button>
      <button type="button" onClick={() => order('toggleBlueprint')}>
        Back <kbd>B</kbd>
      </button>
    </div>
  );
}

function Making({ draft: { defaultName, empty, progress, folds, opened }, order }: DraftProps): VNode {
  const [name, setName] = useState('');
  const make = (event: Event): void => {
    event.preventDefault();
    (document.activeElement as HTMLElement).blur();
    order('makeModule', name);
  };
  return (
    <form class="choices more" onSubmit={make}>
      <input
        aria-label="Module name"
        placeholder={defaultName}
        maxLength={MAX_NAME_LENGTH}
        value={name}
        onInput={(event) => setName(event.currentTarget.value)}
      />
      <button type="submit" class={opened ? undefined : 'ready'} disabled={empty || progress !== undefined}>
        {opened ? 'Save as new' : 'Make Module'}
      </button>
      {folds !== undefined && (
        <button type="button" aria-pressed={folds} onClick={() => order('foldNew', !folds)}>
          {folds ? 'Folded to half size' : 'Not folded'}
        </button>
      )}
    </form>
  );
}

function Editing({ draft: { opened, progress }, order }: DraftProps): VNode | null {
  if (!opened) return null;
  const { placed, holders, isChanged } = opened;
  const close = (): void => {
    if (!isChanged || confirm(`Drop your changes to "${opened.name}"?`)) order('closeModule');
  };
  return (
    <>
      <p class="more hint">
        {counted(placed, 'copy stands', 'copies stand')} on the planet
        {holders > 0 && `, and ${counted(holders, 'other Module holds', 'other Modules hold')} it`}. They
        follow an update if their ports stay where they are.
      </p>
      <div class="choices">
        <button
          type="button"
          class="ready"
          disabled={!isChanged || progress !== undefined}
          onClick={() => order('updateModule')}
        >
          Update every copy
        </button>
        <button type="button" onClick={close}>
          {isChanged ? 'Discard' : 'Close'}
        </button>
      </div>
    </>
  );
}

export function DraftCard(props: Props): VNode {
  const { model } = props;
  const draft = model.draft as Draft;
  const { opened, error, progress, holderName } = draft;
  const heading = <h2>{opened ? `Inside ${opened.name}` : 'Blueprint'}</h2>;
  return (
    <FoldingCard label="Blueprint" heading={heading} isBusy={Boolean(model.held || model.inspected)}>
      {!opened && (
        <p class="more hint">
          Build a line from a Source to a Sink, for free. Put both on its outer edge: they become the Module's
          ports.
        </p>
      )}
      <Editing {...props} draft={draft} />
      <Tools {...props} draft={draft} />
      <Making {...props} draft={draft} />
      {progress !== undefined && <progress aria-label="Measuring" value={progress} />}
      {holderName && <small>Updating {holderName}, which holds it</small>}
      {error && (
        <p role="alert" class="bad">
          {error}
        </p>
      )}
    </FoldingCard>
  );
}
