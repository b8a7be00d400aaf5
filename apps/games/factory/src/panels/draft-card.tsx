import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EXAMPLE_BLUEPRINT } from '../data/demos.ts';
import type { Props } from './model.ts';

export function DraftCard({ model, order }: Props): VNode {
  const { running, seconds, empty, defaultName, error, progress } = model.draft as NonNullable<
    typeof model.draft
  >;
  const [name, setName] = useState('');
  const make = (event: Event): void => {
    event.preventDefault();
    (document.activeElement as HTMLElement).blur();
    order('makeModule', name);
  };
  return (
    <section class="card" aria-label="Blueprint">
      <header>
        <h2>Blueprint</h2>
        <button type="button" onClick={() => order('toggleBlueprint')}>
          Back <kbd>B</kbd>
        </button>
      </header>
      <p>
        Build a line from a Source (3) to a Sink (7), for free. Put both on its outer edge: they become the
        Module's ports.
      </p>
      <div class="choices">
        <button type="button" aria-pressed={running} onClick={() => order('runBlueprint', !running)}>
          {running ? `Stop: ${seconds} s` : 'Run'}
        </button>
        {empty ? (
          <button type="button" onClick={() => order('importBlueprint', EXAMPLE_BLUEPRINT)}>
            Example
          </button>
        ) : (
          <button type="button" onClick={() => order('clearBlueprint')}>
            Clear
          </button>
        )}
        <button type="button" onClick={() => order('dialog', 'text')}>
          As text
        </button>
      </div>
      <form class="choices" onSubmit={make}>
        <input
          aria-label="Module name"
          placeholder={defaultName}
          maxLength={40}
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <button type="submit" class="ready" disabled={empty || progress !== undefined}>
          Make Module
        </button>
      </form>
      {progress !== undefined && <progress aria-label="Measuring" value={progress} />}
      {error && (
        <p role="alert" class="bad">
          {error}
        </p>
      )}
    </section>
  );
}
