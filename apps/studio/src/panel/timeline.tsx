import type { VNode } from 'preact';
import { settle } from '../paint/edit.ts';
import { addFrame, changeDocument, deleteFrame, goToFrame } from '../paint/structure.ts';
import { ui, update, work } from '../work/studio.ts';
import { Button, Check, NumberField } from './controls.tsx';

export function Timeline(): VNode {
  const { frames } = work.document;
  return (
    <>
      <Button pressed={ui.playing} onPress={() => [settle(), update({ playing: !ui.playing })]}>
        Play
      </Button>
      <div class="row frames">
        {frames.map((_, i) => (
          <Button key={`${i + 1}`} pressed={i === ui.frame} onPress={() => goToFrame(i)}>
            {i + 1}
          </Button>
        ))}
      </div>
      <Button onPress={() => addFrame('copy')}>Add frame</Button>
      <Button onPress={deleteFrame}>Delete frame</Button>
      <NumberField
        label="ms"
        min={10}
        max={60_000}
        value={frames[ui.frame].durationMs}
        onSet={(durationMs) => changeDocument(() => ({ frames: frames.with(ui.frame, { durationMs }) }))}
      />
      <Check label="Onion skin" value={ui.onionSkin} onSet={(onionSkin) => update({ onionSkin })} />
      <Check label="Grid" value={ui.grid} onSet={(grid) => update({ grid })} />
    </>
  );
}
