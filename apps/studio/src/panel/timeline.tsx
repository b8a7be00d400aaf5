import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { addFrame, changeDocument, deleteFrame, goToFrame, togglePlaying } from '../paint/structure.ts';
import { ui, work } from '../work/studio.ts';
import { Button, NumberField } from './controls.tsx';

export function Timeline(): VNode {
  const { frames } = work.document;
  const strip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    strip.current?.children[ui.frame].scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [ui.frame]);
  return (
    <>
      <Button tip="Play or stop (Enter)" pressed={ui.playing} onPress={togglePlaying}>
        Play
      </Button>
      <div ref={strip} class="row frames">
        {frames.map((_, i) => (
          <Button key={`${i + 1}`} pressed={i === ui.frame} onPress={() => goToFrame(i)}>
            {i + 1}
          </Button>
        ))}
      </div>
      <div class="row">
        <Button tip="A copy of this frame (Alt+N)" onPress={() => addFrame('copy')}>
          Add frame
        </Button>
        <Button label="Add empty frame" tip="An empty frame (Alt+B)" onPress={() => addFrame('empty')}>
          Add empty
        </Button>
        <Button
          label="Delete frame"
          tip="Delete this frame (Alt+C)"
          disabled={frames.length === 1}
          onPress={deleteFrame}
        >
          Delete
        </Button>
        <NumberField
          label="ms"
          tip="How long this frame shows"
          min={10}
          max={60_000}
          value={frames[ui.frame].durationMs}
          onSet={(durationMs) => changeDocument(() => ({ frames: frames.with(ui.frame, { durationMs }) }))}
        />
      </div>
    </>
  );
}
