import type { VNode } from 'preact';
import { clearCels, linkCels, linkedFrames, unlinkCels } from '../../timeline/cels.ts';
import { addFrame, deleteFrames, reverseFrames, setDuration } from '../../timeline/frames.ts';
import { togglePlaying } from '../../timeline/playback.ts';
import { selectedFrames } from '../../timeline/range.ts';
import { activeTag } from '../../timeline/tags.ts';
import { editTag } from '../../work/commands.ts';
import { ui, work } from '../../work/studio.ts';
import { Button, NumberField } from '../controls.tsx';

export function Toolbar(): VNode {
  const { frames, tags } = work.document;
  const [from, to] = selectedFrames();
  const tagIndex = tags.indexOf(activeTag());
  return (
    <div class="toolbar">
      <Button tip="Play this tag, or stop (Enter)" pressed={ui.playing} onPress={togglePlaying}>
        Play
      </Button>
      <div class="row">
        <Button
          tip="A copy of the selected frames (Alt+N). Alt+M links it to them."
          onPress={() => addFrame('copy')}
        >
          Add frame
        </Button>
        <Button label="Add empty frame" tip="An empty frame (Alt+B)" onPress={() => addFrame('empty')}>
          Add empty
        </Button>
        <Button
          label="Delete frame"
          tip="Delete the selected frames (Alt+C)"
          disabled={frames.length === to - from + 1}
          onPress={deleteFrames}
        >
          Delete
        </Button>
        <Button tip="Reverse the selected frames (Alt+I)" disabled={from === to} onPress={reverseFrames}>
          Reverse
        </Button>
      </div>
      <NumberField
        label="ms"
        tip="How long each selected frame shows"
        min={10}
        max={60_000}
        value={frames[ui.frame].durationMs}
        onSet={setDuration}
      />
      <div class="row">
        <Button tip="Name the selected frames (F2)" onPress={() => editTag(undefined)}>
          New tag
        </Button>
        <Button disabled={tagIndex < 0} onPress={() => editTag(tagIndex)}>
          Edit tag
        </Button>
      </div>
      <div class="row">
        <Button
          label="Link cels"
          tip="The selected cels of each layer all show the first one's pixels"
          disabled={from === to && ui.range?.kind !== 'layers'}
          onPress={linkCels}
        >
          Link
        </Button>
        <Button
          label="Unlink cels"
          tip="Give each selected cel pixels of its own"
          disabled={!ui.range && linkedFrames().length === 0}
          onPress={unlinkCels}
        >
          Unlink
        </Button>
        <Button label="Clear cels" tip="Empty the selected cels" onPress={clearCels}>
          Clear
        </Button>
      </div>
    </div>
  );
}

/** Frames as an artist counts them: "1–3, 6". */
const inRuns = (frames: number[]): string =>
  frames
    .filter((frame) => !frames.includes(frame - 1))
    .map((first) => {
      const last = frames.find((frame) => frame >= first && !frames.includes(frame + 1)) ?? first;
      return first === last ? `${first + 1}` : `${first + 1}–${last + 1}`;
    })
    .join(', ');

/** Says, over the canvas, that painting here changes other frames. */
export function LinkNotice(): VNode | null {
  const frames = ui.playing ? [] : linkedFrames();
  if (frames.length === 0) return null;
  return (
    <p class="link-notice">
      Linked: painting also changes frame{frames.length > 1 && 's'} {inRuns(frames)}
    </p>
  );
}
