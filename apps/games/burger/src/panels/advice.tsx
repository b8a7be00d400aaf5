import type { JSX } from 'preact';
import { CHEF, FACES } from '../art/staff.ts';
import type { Model } from './model.ts';
import { Pixels, Words } from './pictures.tsx';
import { speechOf } from './speech.ts';

/** The chef's voice: the lesson, the next thing to press, a warning, or what went wrong. */
export function Advice({ model }: { model: Model }): JSX.Element {
  const { tone, lines } = speechOf(model);
  return (
    <section class="advice" data-tone={tone} aria-label="The chef says">
      <div class="portrait">
        <Pixels image={CHEF} />
        <Pixels image={tone === 'calm' ? FACES.calm : FACES.worried} />
      </div>
      <div role="status" aria-live={model.service?.playing ? 'off' : 'polite'}>
        {lines.map(
          (line, place) =>
            line && (
              <p key={place} class={place > 0 ? 'direction' : undefined}>
                <Words text={line} />
              </p>
            ),
        )}
      </div>
    </section>
  );
}
