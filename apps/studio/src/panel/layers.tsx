import { allLayers, type Layer } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { currentLayer, groupsAround, hiddenBy, listOrder, siblingsOf } from '../paint/layers.ts';
import { addLayer, deleteLayer, goToLayer, mergeDown, moveLayer, setLayer } from '../paint/structure.ts';
import { act, ui, work } from '../work/studio.ts';
import { Button, NumberField, Section, TextField } from './controls.tsx';

function LayerRow({ layer, index }: { layer: Layer; index: number }): VNode {
  const { name, visible, kind, blendMode } = layer;
  const notes = [kind === 'group' && 'group', blendMode !== 'normal' && blendMode].filter(Boolean);
  return (
    <div
      class={`row layer ${hiddenBy(layer) ? 'unseen' : ''}`}
      style={`padding-left:${Math.min(groupsAround(layer).length, 5) * 14}px`}
    >
      <input
        type="checkbox"
        aria-label={`Show ${name}`}
        checked={visible}
        onChange={() => act(() => setLayer(index, { visible: !visible }))}
      />
      <Button pressed={index === ui.layer} onPress={() => goToLayer(index)}>
        {name || 'Unnamed'}
        {notes.length > 0 && ` (${notes.join(', ')})`}
      </Button>
    </div>
  );
}

export function Layers(): VNode {
  const layers = allLayers(work.document.layers);
  const layer = currentLayer();
  const siblings = siblingsOf(layer);
  return (
    <Section title="Layers">
      <div class="layers">
        {listOrder().map((index) => (
          <LayerRow key={index} layer={layers[index]} index={index} />
        ))}
      </div>
      <div class="row wrap">
        <Button tip="Shift+N" onPress={() => addLayer()}>
          Add layer
        </Button>
        <Button
          label="Delete layer"
          disabled={siblings.length === 1 && siblings === work.document.layers}
          onPress={deleteLayer}
        >
          Delete
        </Button>
        <Button disabled={layer === siblings.at(-1)} onPress={() => moveLayer(1)}>
          Raise
        </Button>
        <Button disabled={layer === siblings[0]} onPress={() => moveLayer(-1)}>
          Lower
        </Button>
        <Button disabled={layer === siblings[0]} onPress={mergeDown}>
          Merge down
        </Button>
      </div>
      <TextField label="Name" value={layer.name} onSet={(name) => setLayer(ui.layer, { name })} />
      <NumberField
        label="Opacity"
        slider
        min={0}
        max={100}
        value={Math.round(layer.opacity * 100)}
        onSet={(percent) => setLayer(ui.layer, { opacity: percent / 100 })}
      />
    </Section>
  );
}
