import { type ExportFormat, exportDocument, exportFormats } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { settle } from '../paint/edit.ts';
import { download } from '../work/files.ts';
import { ui, work } from '../work/studio.ts';
import { Button, Check, Choice, NumberField } from './controls.tsx';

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
