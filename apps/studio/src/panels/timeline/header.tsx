import type { Tag } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { goToFrame } from '../../timeline/frames.ts';
import { isWithin, type Span, selectedFrames, selectFrames } from '../../timeline/range.ts';
import { tagLanes } from '../../timeline/tags.ts';
import { editTag } from '../../work/commands.ts';
import { act, ui, work } from '../../work/studio.ts';
import { carryFrames, FRAME_PX, onPress, pressFrame, pressTagEnd } from './dragging.ts';

const LANE_PX = 20;
const TAG_COLORS = ['#7fdcf2', '#a4dc5e', '#f9a8c6', '#cfa5f0', '#f9b47f'];
const ARROWS: Record<Tag['direction'], string> = {
  forward: '',
  reverse: '←',
  pingpong: '⇄',
  pingpong_reverse: '⇆',
};

export const across = ([from, to]: Span): string =>
  `left:${from * FRAME_PX}px;width:${(to - from + 1) * FRAME_PX}px`;

function TagBar({ index, lane }: { index: number; lane: number }): VNode {
  const { name, from, to, direction, repeat } = work.document.tags[index];
  const color = TAG_COLORS[index % TAG_COLORS.length];
  return (
    <div class="tag" style={`${across([from, to])};top:${lane * LANE_PX}px;background:${color}`}>
      <button
        type="button"
        aria-label={`Tag ${name}`}
        title={`${name}: frames ${from + 1} to ${to + 1}. Double-click to edit it, or drag its ends.`}
        onClick={() => act(() => selectFrames([from, to]))}
        onDblClick={() => act(() => editTag(index))}
      >
        {name} {ARROWS[direction]} {repeat > 0 && `×${repeat}`}
      </button>
      {(['from', 'to'] as const).map((end) => (
        <span key={end} class={end} onPointerDown={onPress((press) => pressTagEnd(press, index, end))} />
      ))}
    </div>
  );
}

/** The tags, the numbers of the frames that are in view, and the grip that moves the selected ones. */
export function Header({ inView }: { inView: number[] }): VNode {
  const lanes = tagLanes(work.document.tags);
  const selected = selectedFrames();
  return (
    <div class="head">
      <div class="side">
        Frame {ui.frame + 1} of {work.document.frames.length}
      </div>
      <div class="track">
        <div class="tags" style={`height:${(Math.max(0, ...lanes) + 1) * LANE_PX}px`}>
          {lanes.map((lane, index) => (
            <TagBar key={`${index + 1}`} index={index} lane={lane} />
          ))}
          {lanes.length === 0 && <p>Drag across frames, then press New tag, to name an animation.</p>}
        </div>
        <div class="frames">
          {inView.map((frame) => (
            <button
              key={frame}
              type="button"
              class={isWithin(selected, frame) ? 'selected' : undefined}
              style={across([frame, frame])}
              aria-pressed={frame === ui.frame}
              title={`${work.document.frames[frame].durationMs} ms`}
              onPointerDown={onPress(pressFrame)}
              onClick={({ detail }) => detail === 0 && act(() => goToFrame(frame))}
            >
              {frame + 1}
            </button>
          ))}
        </div>
        <div
          class="grip"
          style={across(selected)}
          title="Drag to move these frames (Shift+Left, Shift+Right)"
          onPointerDown={onPress(carryFrames)}
        />
        {ui.drop?.kind === 'frames' && <div class="caret" style={`left:${ui.drop.before * FRAME_PX}px`} />}
      </div>
    </div>
  );
}
