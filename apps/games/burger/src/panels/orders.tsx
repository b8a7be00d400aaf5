import type { JSX } from 'preact';
import { PROPS } from '../art/props.ts';
import { nameOf } from '../cards/ingredients.ts';
import { SPEEDS } from '../progress/progress.ts';
import { control, type PanelProps } from './model.ts';
import { Icon, PieceIcon, Pixels } from './pictures.tsx';

export function Controls({ model, send }: PanelProps): JSX.Element {
  const playing = model.service?.playing;
  return (
    <section class="controls" aria-label="Service">
      <button
        type="button"
        class="button go"
        {...control(model, 'play')}
        onClick={() => send({ type: 'play' })}
      >
        <Icon name={playing ? 'pause' : 'play'} />
        {playing ? 'Pause' : 'Play'}
      </button>
      <button type="button" class="button" onClick={() => send({ type: 'step' })}>
        <Icon name="step" />
        Step
      </button>
      <button
        type="button"
        class="button"
        aria-disabled={!model.service}
        onClick={() => send({ type: 'stop' })}
      >
        <Icon name="stop" />
        Stop
      </button>
      <fieldset class="choices" aria-label="Speed">
        {SPEEDS.map((speed) => (
          <button
            key={speed}
            type="button"
            class="button"
            aria-pressed={speed === model.speed}
            onClick={() => send({ type: 'speed', speed })}
          >
            {speed}×
          </button>
        ))}
      </fieldset>
      <button
        type="button"
        class="button next-speed"
        onClick={() =>
          send({ type: 'speed', speed: SPEEDS[(SPEEDS.indexOf(model.speed) + 1) % SPEEDS.length] })
        }
      >
        Speed <b>{model.speed}×</b>
      </button>
    </section>
  );
}

/** Pressing a ticket has the chef try just that one. */
export function Tickets({ model, send }: PanelProps): JSX.Element {
  const { tickets, service } = model;
  return (
    <ol class="tickets" aria-label="Orders">
      {tickets.map(({ burger, onMenu, fromInspector, result }, ticket) => {
        const current = service?.ticket === ticket;
        const task = onMenu ? 'Serve' : 'Refuse';
        const outcome = result ? ` The chef got it ${result}.` : '';
        return (
          <li key={ticket}>
            <button
              type="button"
              class="ticket"
              data-task={task}
              data-result={result}
              aria-current={current}
              title="Watch the chef try this order"
              aria-label={`${task}${fromInspector ? " the inspector's order" : ''}: ${burger.map(nameOf).join(', ')}.${outcome}`}
              onClick={() => send({ type: 'watch', ticket })}
            >
              <b>{task}</b>
              <span class="layers">
                {burger.map((item, layer) => (
                  <span key={layer} data-fault={(current && service.faultLayer === layer) || undefined}>
                    <PieceIcon piece={item} />
                  </span>
                ))}
              </span>
              {fromInspector && <small>Inspector</small>}
              {result && (
                <span class="stamp">
                  <Pixels image={result === 'right' ? PROPS.tick : PROPS.cross} />
                </span>
              )}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
