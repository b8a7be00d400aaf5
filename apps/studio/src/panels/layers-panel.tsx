import { type BlendMode, blendModes } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { isBackground } from '../paint/ink.ts';
import { currentLayer, siblingsOf } from '../paint/layers.ts';
import {
  addLayer,
  deleteLayers,
  duplicateLayer,
  groupLayers,
  mergeDown,
  moveLayers,
  setLayer,
  ungroup,
} from '../timeline/layer-tree.ts';
import { ui, work } from '../work/studio.ts';
import { Button, Check, Choice, NumberField, Section, TextField } from './controls.tsx';

/** The current layer's properties. The timeline lists the layers. */
export function Layers(): VNode {
  const { layers } = work.document;
  const layer = currentLayer();
  return (
    <Section title="Layer">
      <div class="commands">
        <Button tip="Shift+N" onPress={() => addLayer()}>
          Add layer
        </Button>
        <Button onPress={duplicateLayer}>Duplicate</Button>
        <Button
          label="Delete layer"
          disabled={layers.length === 1 && layer === layers[0]}
          onPress={deleteLayers}
        >
          Delete
        </Button>
        <Button disabled={layer === layers.at(-1)} onPress={() => moveLayers(1)}>
          Raise
        </Button>
        <Button disabled={layer === layers[0]} onPress={() => moveLayers(-1)}>
          Lower
        </Button>
        <Button label="Merge down" disabled={layer === siblingsOf(layer)[0]} onPress={mergeDown}>
          Merge
        </Button>
        <Button tip="Put the selected layers in a group (Ctrl+G)" onPress={groupLayers}>
          Group
        </Button>
        <Button disabled={layer.kind !== 'group'} onPress={ungroup}>
          Ungroup
        </Button>
      </div>
      <div class="layer-name">
        <TextField label="Name" value={layer.name} onSet={(name) => setLayer(ui.layer, { name })} />
      </div>
      {isBackground(layer) ? (
        <Check
          label="Background"
          tip="It stays at the bottom, and erasing it leaves the second colour"
          value
          onSet={() => setLayer(ui.layer, { background: false })}
        />
      ) : (
        <>
          <Choice
            label="Blend mode"
            value={layer.blendMode}
            choices={blendModes}
            onSet={(mode) => setLayer(ui.layer, { blendMode: mode as BlendMode })}
          />
          <NumberField
            label="Opacity"
            slider
            min={0}
            max={100}
            value={Math.round(layer.opacity * 100)}
            onSet={(percent) => setLayer(ui.layer, { opacity: percent / 100 })}
          />
        </>
      )}
    </Section>
  );
}
