import { allLayers } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { settle } from '../paint/edit.ts';
import { currentLayer } from '../paint/layers.ts';
import { addLayer, deleteLayer, mergeDown, moveLayer, setLayer } from '../paint/structure.ts';
import { act, ui, update, work } from '../work/studio.ts';
import { Button, NumberField, Section, TextField } from './controls.tsx';

export function Layers(): VNode {
  const layer = currentLayer();
  const rows = allLayers(work.document.layers).map(({ name, visible, kind }, i) => (
    <div key={`${i + 1}`} class="row layer">
      <input
        type="checkbox"
        aria-label={`Show ${name}`}
        checked={visible}
        onChange={() => act(() => setLayer(i, { visible: !visible }))}
      />
      <Button pressed={i === ui.layer} onPress={() => [settle(), update({ layer: i })]}>
        {name || 'Unnamed'}
        {kind === 'group' && ' (group)'}
      </Button>
    </div>
  ));
  return (
    <Section title="Layers">
      {rows.reverse()}
      <div class="row wrap">
        <Button onPress={() => addLayer()}>Add layer</Button>
        <Button onPress={deleteLayer}>Delete</Button>
        <Button onPress={mergeDown}>Merge down</Button>
        <Button onPress={() => moveLayer(1)}>Raise</Button>
        <Button onPress={() => moveLayer(-1)}>Lower</Button>
      </div>
      <TextField label="Name" value={layer?.name ?? ''} onSet={(name) => setLayer(ui.layer, { name })} />
      <NumberField
        label="Opacity"
        slider
        min={0}
        max={1}
        step={0.01}
        value={layer?.opacity ?? 1}
        onSet={(opacity) => setLayer(ui.layer, { opacity })}
      />
    </Section>
  );
}
