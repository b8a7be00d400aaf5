import type { VNode } from 'preact';
import { changeDocument } from '../paint/structure.ts';
import { openPalette } from '../work/files.ts';
import { ui, update, work } from '../work/studio.ts';
import { Button, ColorWell, FileButton, Section, TextField } from './controls.tsx';

function setHex(text: string): void {
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/.exec(text.trim().toLowerCase())?.[1];
  if (!digits) throw new Error(`"${text}" is not a colour. Write #rgb, #rrggbb or #rrggbbaa.`);
  update({ color: `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` });
}

export function Colors(): VNode {
  const { palette } = work.document;
  const listed = palette.includes(ui.color);
  const toggle = (): void =>
    changeDocument(() => ({
      palette: listed ? palette.filter((it) => it !== ui.color) : [...palette, ui.color],
    }));
  return (
    <Section title="Colour">
      <div class="row hex">
        <ColorWell label="Colour" value={ui.color} onSet={(color) => update({ color })} />
        <TextField label="Hex" value={ui.color} onSet={setHex} />
      </div>
      <div class="swatches">
        {[...new Set(palette)].map((color) => (
          <Button
            key={color}
            label={color}
            style={`background:${color}`}
            pressed={color === ui.color}
            onPress={() => update({ color })}
          />
        ))}
      </div>
      <div class="row wrap">
        <Button
          tip={listed ? 'Take this colour out of the palette' : 'Put this colour in the palette'}
          onPress={toggle}
        >
          {listed ? 'Remove' : 'Add'}
        </Button>
        <FileButton label="Load .gpl, .hex" onFile={openPalette} />
      </div>
    </Section>
  );
}
