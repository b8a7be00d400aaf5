import type { VNode } from 'preact';
import { showDialog } from '../work/commands.ts';
import { ui, update } from '../work/studio.ts';
import { Button, Check, Section } from './controls.tsx';

export function CanvasView(): VNode {
  return (
    <Section title="Canvas">
      <div class="row">
        <Button tip="C" onPress={() => showDialog('resize')}>
          Resize…
        </Button>
        <Button onPress={() => showDialog('new')}>New…</Button>
      </div>
      <Check label="Grid" tip="Ctrl+'" value={ui.grid} onSet={(grid) => update({ grid })} />
      <Check label="Onion skin" tip="F3" value={ui.onionSkin} onSet={(onionSkin) => update({ onionSkin })} />
      {ui.onionSkin && (
        <Check
          label="In front of the picture"
          tip="For a picture with an opaque background"
          value={ui.onionInFront}
          onSet={(onionInFront) => update({ onionInFront })}
        />
      )}
      {ui.fingerPaints !== undefined && (
        <Check
          label="A finger paints too"
          value={ui.fingerPaints}
          onSet={(fingerPaints) => update({ fingerPaints })}
        />
      )}
    </Section>
  );
}
