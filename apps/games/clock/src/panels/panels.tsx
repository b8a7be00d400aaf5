import type { RunningGame } from '@tickwork/engine';
import type { VNode } from 'preact';
import { ChooseZone, ToggleMute } from '../settings.ts';
import { Lap, MAX_LAPS, Reset, StartStop } from '../time/stopwatch.ts';
import { formatDuration, type PanelModel } from './model.ts';
import { ZONES, zoneLabel } from './zones.ts';

interface Props {
  model: PanelModel;
  send: RunningGame['send'];
}

const timeFormat = new Intl.DateTimeFormat(undefined, { timeZone: 'UTC', timeStyle: 'medium' });
const dateFormat = new Intl.DateTimeFormat(undefined, { timeZone: 'UTC', dateStyle: 'full' });

const zoneOptions = ZONES.map((zone) => (
  <option key={zone} value={zone}>
    {zoneLabel(zone)}
  </option>
));

function Laps({ laps }: { laps: readonly number[] }): VNode {
  const lengths = laps.map((end, i) => end - (laps[i - 1] ?? 0));
  const best = laps.length > 1 ? Math.min(...lengths) : undefined;
  const rows = lengths.map((length, i) => (
    <tr key={laps[i]} class={length === best ? 'best' : undefined}>
      <th scope="row">
        {i + 1}
        {length === best && ' · best'}
      </th>
      <td>{formatDuration(length)}</td>
      <td>{formatDuration(laps[i])}</td>
    </tr>
  ));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="laps" aria-label="Laps" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Lap</th>
            <th>Time</th>
            <th>Total</th>
          </tr>
        </thead>
        <tbody>{rows.reverse()}</tbody>
      </table>
    </section>
  );
}

export function Panels({ model, send }: Props): VNode {
  const { running, laps, muted } = model;
  return (
    <>
      <section>
        <h1>Clock</h1>
        <p class="reading" data-testid="time">
          {timeFormat.format(model.localMs)}
        </p>
        <p class="date">{dateFormat.format(model.localMs)}</p>
        <div class="row">
          <select
            aria-label="Time zone"
            value={model.chosenZone}
            onChange={(event) => send(ChooseZone, event.currentTarget.value)}
          >
            <option value="">Here: {zoneLabel(model.deviceZone)}</option>
            {zoneOptions}
          </select>
          <button type="button" aria-keyshortcuts="M" onClick={() => send(ToggleMute)}>
            {muted ? 'Unmute' : 'Mute'}
          </button>
        </div>
      </section>
      <section class="stopwatch">
        <h2>Stopwatch</h2>
        <p class="reading" role="timer">
          {formatDuration(model.stopwatchMs)}
        </p>
        <div class="row">
          <button type="button" class="primary" onClick={() => send(StartStop)}>
            {running ? 'Stop' : 'Start'}
          </button>
          <button type="button" disabled={!running || laps.length === MAX_LAPS} onClick={() => send(Lap)}>
            Lap
          </button>
          <button type="button" disabled={!running && model.stopwatchMs === 0} onClick={() => send(Reset)}>
            Reset
          </button>
        </div>
        {laps.length > 0 && <Laps laps={laps} />}
      </section>
      {model.notice && (
        <p role="alert" class="notice">
          {model.notice}
        </p>
      )}
      <p class="keys">
        <kbd>Space</kbd> start, stop <kbd>L</kbd> lap <kbd>R</kbd> reset <kbd>M</kbd> mute
      </p>
    </>
  );
}
