import { type ExportFormat, exportDocument, exportFormats } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { download, indexedNote } from '../work/files.ts';
import { rename } from '../work/history.ts';
import { ui, work } from '../work/studio.ts';
import { Check, Choice, ColorWell, NumberField, TextField } from './controls.tsx';
import { Dialog } from './dialog.tsx';

const FORMATS = Object.keys(exportFormats) as ExportFormat[];

const NOTES: Record<ExportFormat, string> = {
  png: 'The visible layers, as one picture.',
  jpeg: 'Blurs pixel art a little, and has no transparency.',
  'twitter-png': "Made so that the site doesn't recompress it. At scale 1 it grows to fit 900 pixels.",
  aseprite: 'Keeps every layer, frame and tag, and the palette. Choose it to go on working later.',
  psd: 'Keeps the layers.',
  gif: 'Up to 256 colours in a frame. A pixel is either opaque or clear.',
  sheet: 'Every frame in one PNG, with JSON that Phaser and PixiJS load.',
};

/** Remembered from one export to the next. */
const options = {
  format: 'png' as ExportFormat,
  scale: 1,
  trim: false,
  layers: false,
  quality: 92,
  background: '#ffffff',
};

const setter =
  <Key extends keyof typeof options>(key: Key) =>
  (value: (typeof options)[Key]): void => {
    options[key] = value;
  };

function save(): string {
  const { format, scale, ...rest } = options;
  const files = exportDocument(work.document, format, {
    ...rest,
    name: work.name,
    ...(scale > 1 && { scale }),
    ...(!exportFormats[format].animated && { frame: ui.frame }),
  });
  download(files, work.name, options.layers);
  return format === 'png' || format === 'aseprite' ? (files.map(indexedNote).find(Boolean) ?? '') : '';
}

export function ExportDialog(): VNode {
  const { format } = options;
  const { animated, label } = exportFormats[format];
  return (
    <Dialog title="Export" confirm="Download" onConfirm={save}>
      <Choice
        label="Format"
        value={label}
        choices={FORMATS.map((it) => exportFormats[it].label)}
        onSet={(next) => setter('format')(FORMATS.find((it) => exportFormats[it].label === next) ?? 'png')}
      />
      <p>
        {NOTES[format]}
        {!animated && work.document.frames.length > 1 && ` It holds only frame ${ui.frame + 1}.`}
      </p>
      <TextField label="File name" value={work.name} onSet={(name) => rename(name.trim() || 'sprite')} />
      <NumberField label="Scale" min={1} max={64} value={options.scale} onSet={setter('scale')} />
      {format === 'jpeg' && (
        <>
          <NumberField
            label="Quality"
            slider
            min={1}
            max={100}
            value={options.quality}
            onSet={setter('quality')}
          />
          <div class="row">
            <span class="grow">Background</span>
            <ColorWell label="Background" value={options.background} onSet={setter('background')} />
          </div>
        </>
      )}
      <Check label="Trim the empty margin" value={options.trim} onSet={setter('trim')} />
      <Check label="A file for each layer, in a zip" value={options.layers} onSet={setter('layers')} />
      {work.losses.length > 0 && (
        <p class="warning">
          The file that you opened held more than the studio keeps. {work.losses.join(' ')}
        </p>
      )}
    </Dialog>
  );
}
