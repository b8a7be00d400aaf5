import { allLayers, type ExportFormat, exportDocument, exportFormats } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { settle } from '../paint/edit.ts';
import { currentLayer } from '../paint/layers.ts';
import {
  addFrame,
  addLayer,
  changeDocument,
  deleteFrame,
  deleteLayer,
  goToFrame,
  mergeDown,
  moveLayer,
  resize,
  setLayer,
} from '../paint/structure.ts';
import { checkSide, download, openDocument } from '../work/files.ts';
import { blankDocument, ui, update, work } from '../work/studio.ts';
import { act, Button, Check, Choice, NumberField, Section, TextField } from './controls.tsx';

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
      <Button onPress={addFrame}>Add frame</Button>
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

export function CanvasSize(): VNode {
  const { width, height } = work.document;
  const blank = (): void => {
    checkSide(width, height);
    openDocument(blankDocument(width, height), 'sprite');
  };
  return (
    <Section title="Canvas" closed>
      <NumberField
        label="Width"
        min={1}
        max={4096}
        value={width}
        onSet={(next) => resize(next, work.document.height)}
      />
      <NumberField
        label="Height"
        min={1}
        max={4096}
        value={height}
        onSet={(next) => resize(work.document.width, next)}
      />
      <Button onPress={blank}>New document</Button>
    </Section>
  );
}

const FORMATS = Object.keys(exportFormats) as ExportFormat[];

export function Export(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [options, setOptions] = useState({
    format: 'png' as ExportFormat,
    scale: 1,
    trim: false,
    layers: false,
  });
  const { format, scale, trim, layers } = options;
  const { animated, label } = exportFormats[format];
  const save = (): void => {
    dialog.current?.close();
    download(
      exportDocument(work.document, format, {
        name: work.name,
        trim,
        layers,
        ...(scale > 1 && { scale }),
        ...(!animated && { frame: ui.frame }),
      }),
      work.name,
      layers,
    );
  };
  return (
    <>
      <Button onPress={() => [settle(), dialog.current?.showModal()]}>Export…</Button>
      <dialog ref={dialog} aria-label="Export">
        <h2>Export</h2>
        <Choice
          label="Format"
          value={label}
          choices={FORMATS.map((it) => exportFormats[it].label)}
          onSet={(next) =>
            setOptions({
              ...options,
              format: FORMATS.find((it) => exportFormats[it].label === next) ?? 'png',
            })
          }
        />
        <NumberField
          label="Scale"
          min={1}
          max={64}
          value={scale}
          onSet={(next) => setOptions({ ...options, scale: next })}
        />
        <Check
          label="Trim the empty margin"
          value={trim}
          onSet={(next) => setOptions({ ...options, trim: next })}
        />
        <Check
          label="A file for each layer, in a zip"
          value={layers}
          onSet={(next) => setOptions({ ...options, layers: next })}
        />
        {!animated && work.document.frames.length > 1 && <p>{label} holds only the current frame.</p>}
        {work.losses.length > 0 && (
          <p class="warning">
            The file that you opened held more than the studio keeps. {work.losses.join(' ')}
          </p>
        )}
        <div class="row">
          <Button onPress={save}>Download</Button>
          <Button onPress={() => dialog.current?.close()}>Close</Button>
        </div>
      </dialog>
    </>
  );
}
