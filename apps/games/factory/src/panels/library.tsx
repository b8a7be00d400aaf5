import { factoryOf } from '@tickwork/sim';
import type { VNode } from 'preact';
import { Amounts, ModulePicture } from './icons.tsx';
import type { Props } from './model.ts';

export function Library({ model, order, running }: Props): VNode {
  return (
    <>
      <p>
        {model.library.length > 0
          ? 'What each takes and makes in a minute.'
          : 'No Modules yet. Press B, build a blueprint, and make it one.'}
      </p>
      <ul>
        {model.library.map(({ id, name, size, takes, makes, cost }) => (
          <li key={id} class="module">
            <ModulePicture module={factoryOf(running.world).modules.find((module) => module.id === id)} />
            <span>
              <b>{name}</b> <small>{size}</small>
              <span class="choices">
                <Amounts items={takes} /> → <Amounts items={makes} />{' '}
                {!model.sandbox && (
                  <>
                    <small>costs</small> <Amounts items={cost} />
                  </>
                )}
              </span>
            </span>
            <button type="button" class="ready" onClick={() => order('holdModule', id)}>
              Place
            </button>
            <button type="button" onClick={() => order('editModule', id)}>
              Edit a copy
            </button>
            <button
              type="button"
              onClick={() => confirm(`Remove "${name}" from the library?`) && order('forgetModule', id)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
