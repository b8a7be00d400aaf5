import type { VNode } from 'preact';
import { changeDocument } from '../paint/structure.ts';
import { showDialog } from '../work/commands.ts';
import { ui, update, work } from '../work/studio.ts';
import { Button, Check, NumberField, Section } from './controls.tsx';

export function CanvasView(): VNode {
  return (
    <Section title="Canvas">
      <div class="commands">
        <Button tip="C" onPress={() => showDialog('resize')}>
          Resize…
        </Button>
        <Button tip="Stretch every layer and frame" onPress={() => showDialog('scale')}>
          Scale…
        </Button>
        <Button onPress={() => showDialog('new')}>New…</Button>
      </div>
      <Check label="Grid" tip="Ctrl+'" value={ui.grid} onSet={(grid) => update({ grid })} />
      {ui.grid && (
        <NumberField
          label="Grid size"
          tip="The side of the larger squares, which an Aseprite file keeps"
          min={1}
          max={4096}
          value={work.document.grid?.width ?? 1}
          onSet={(side) =>
            changeDocument(({ grid }) => ({ grid: { x: 0, y: 0, ...grid, width: side, height: side } }))
          }
        />
      )}
      <Check
        label="Tiled"
        tip="The picture repeats, and strokes and fills wrap around its edges (Shift+T)"
        value={ui.tiled}
        onSet={(tiled) => update({ tiled })}
      />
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
