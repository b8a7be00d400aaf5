import type { JSX } from 'preact';
import { CHEF, FACES } from '../art/staff.ts';
import { isSerious } from '../cards/warnings.ts';
import type { Model } from './model.ts';
import { Pixels, Words } from './pictures.tsx';

interface Speech {
  tone: 'calm' | 'warning' | 'fault';
  lines: (string | false | undefined)[];
}

function speechOf({ service, pointer, refusal, warnings, puzzle, hints, canUndo }: Model): Speech {
  const direction = refusal || pointer?.text;
  if (service?.phase === 'failed') return { tone: 'fault', lines: [service.remark.text, direction] };
  if (service) return { tone: 'calm', lines: [service.remark.text] };
  if (pointer) return { tone: 'calm', lines: [puzzle.lesson, direction] };
  const warning = warnings.at(0);
  const hint = hints > 0 && `Hint: ${puzzle.hints[hints - 1]}`;
  const opening = hint || (!(warning && canUndo) && puzzle.lesson);
  return {
    tone: warning && isSerious(warning) ? 'warning' : 'calm',
    lines: [opening, refusal || warning?.text],
  };
}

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
