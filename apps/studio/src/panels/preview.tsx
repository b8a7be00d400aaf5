import type { Bitmap } from '@tickwork/sprite-gen';
import { frameAtStep } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { isEditing } from '../paint/edit.ts';
import { pictureOf } from '../paint/picture.ts';
import { activeTag, loopOver } from '../timeline/tags.ts';
import { changeCounts } from '../work/history.ts';
import { work } from '../work/studio.ts';
import { Check, Choice, Section } from './controls.tsx';

const BOX_PX = 96;
/** A tag that doesn't loop rests this long on its last frame before it plays again. */
const REST_MS = 600;
const POLL_MS = 100;
/** A larger picture waits for the end of a stroke, which drawing it would make stutter. */
const MAX_LIVE_PIXELS = 256 * 256;
const FOLLOWING = 'This tag';
const EVERYTHING = 'All frames';

function draw(canvas: HTMLCanvasElement, { width, height, data }: Bitmap): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
}

/** Plays on a canvas until the returned function is called. */
function play(canvas: HTMLCanvasElement, choice: string, isPlaying: boolean): () => void {
  let step = 0;
  let drawn: { picture: Bitmap; changeCount: number } | undefined;
  let timer: ReturnType<typeof setTimeout>;

  /** Returns the milliseconds until the next turn. */
  function showNext(): number {
    const { tags, frames, width, height } = work.document;
    if (!canvas.closest('details')?.open || (isEditing() && width * height > MAX_LIVE_PIXELS)) return POLL_MS;
    const whole = choice === EVERYTHING ? loopOver(0, frames.length - 1) : activeTag();
    const tag = tags.find(({ name }) => name === choice) ?? whole;
    const frame = frameAtStep(tag, isPlaying ? step++ : 0);
    if (frame === undefined) {
      step = 0;
      return REST_MS;
    }
    const picture = pictureOf(frame);
    if (isEditing() || drawn?.picture !== picture || drawn.changeCount !== changeCounts.paint)
      draw(canvas, picture);
    drawn = { picture, changeCount: changeCounts.paint };
    return isPlaying && tag.from < tag.to ? frames[frame].durationMs : POLL_MS;
  }

  function turn(): void {
    timer = setTimeout(turn, showNext());
  }
  turn();
  return () => clearTimeout(timer);
}

export function Preview(): VNode {
  const { width, height, tags } = work.document;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [wanted, setWanted] = useState(FOLLOWING);
  const [isPlaying, setPlaying] = useState(() => !matchMedia('(prefers-reduced-motion)').matches);
  const choices = [...new Set([FOLLOWING, EVERYTHING, ...tags.map(({ name }) => name)])];
  const choice = choices.includes(wanted) ? wanted : FOLLOWING;
  useEffect(() => play(canvas.current as HTMLCanvasElement, choice, isPlaying), [choice, isPlaying]);
  const fit = BOX_PX / Math.max(width, height);
  const zoom = fit > 1 ? Math.floor(fit) : fit;
  return (
    <Section title="Preview">
      <div class="preview">
        <div class="screen">
          <canvas ref={canvas} class="film" style={`width:${width * zoom}px;height:${height * zoom}px`} />
        </div>
        <Choice label="Show" value={choice} choices={choices} onSet={setWanted} />
        <Check label="Animate" value={isPlaying} onSet={setPlaying} />
      </div>
    </Section>
  );
}
