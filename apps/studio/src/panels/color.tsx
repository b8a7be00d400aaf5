import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { CLEAR, inkOf, isClear, opaqueEntries } from '../paint/ink.ts';
import { currentLayer } from '../paint/layers.ts';
import { addSwatch, editSwatch, removeSwatch, replaceColor, setIndexed } from '../paint/palette.ts';
import { showDialog, swapColors } from '../work/commands.ts';
import { openPalette } from '../work/files.ts';
import { act, ui, update, work } from '../work/studio.ts';
import { Button, Check, Choice, ColorWell, FileButton, Section, TextField } from './controls.tsx';
import { Dialog } from './dialog.tsx';

/** A colour as the studio spells it: in small letters, and with its alpha only if it isn't opaque. */
function parseHex(text: string): string {
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/.exec(text.trim().toLowerCase())?.[1];
  if (!digits) throw new Error(`"${text}" is not a colour. Write #rgb, #rrggbb or #rrggbbaa.`);
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits.replace(/^(.{6})ff$/, '$1')}`;
}

function Swatch({ color, onEdit }: { color: string; onEdit: () => void }): VNode {
  const chooseSecond = (event: Event): void => {
    event.preventDefault();
    act(() => update({ secondColor: color }));
  };
  return (
    <button
      type="button"
      class={`${isClear(color) ? 'clear' : ''} ${color === ui.secondColor ? 'second' : ''}`}
      style={isClear(color) ? undefined : `background:${color}`}
      aria-label={color === CLEAR ? 'Transparent' : color}
      title={color === CLEAR ? 'Transparent' : color}
      aria-pressed={color === ui.color}
      onClick={() => act(() => update({ color }))}
      onDblClick={onEdit}
      onContextMenu={chooseSecond}
    />
  );
}

export function Colors(): VNode {
  const { document } = work;
  const colors = [...new Set(opaqueEntries(document))].filter((color) => !isClear(color));
  const isListed = colors.includes(ui.color);
  const [wantsEdit, setWantsEdit] = useState(false);
  const isEdited = wantsEdit && isListed;
  const setColor = (color: string): void => (isEdited ? editSwatch(color) : update({ color }));
  const ink = inkOf(ui.color, currentLayer());
  return (
    <Section title="Colour">
      <div class="row hex">
        <ColorWell label="Colour" value={ui.color} onSet={setColor} />
        <Button label="Swap the colours" tip="Swap the colours (X)" onPress={swapColors}>
          ⇄
        </Button>
        <ColorWell
          label="Second colour"
          value={ui.secondColor}
          onSet={(secondColor) => update({ secondColor })}
        />
        <TextField label="Hex" value={ui.color} onSet={(text) => setColor(parseHex(text))} />
      </div>
      <div class="swatches">
        {[...colors, CLEAR].map((color) => (
          <Swatch key={color} color={color} onEdit={() => setWantsEdit(true)} />
        ))}
      </div>
      {isEdited && (
        <p class="warning">
          The well and Hex now change this swatch{document.indexed && ', and its pixels'}.
        </p>
      )}
      {document.indexed && !isListed && !isClear(ui.color) && ink !== ui.color && (
        <p class="warning">The palette lacks this colour, so it paints {ink}. Add puts it in.</p>
      )}
      <div class="commands">
        <Button
          tip={isListed ? 'Take this colour out of the palette' : 'Put this colour in the palette'}
          disabled={isClear(ui.color)}
          onPress={() => (isListed ? removeSwatch(ui.color) : addSwatch(ui.color))}
        >
          {isListed ? 'Remove' : 'Add'}
        </Button>
        <Button
          label="Edit the swatch"
          pressed={isEdited}
          disabled={!isListed}
          onPress={() => setWantsEdit(!isEdited)}
        >
          Edit
        </Button>
        <Button tip="Replace a colour in the picture (Shift+R)" onPress={() => showDialog('replace')}>
          Replace…
        </Button>
      </div>
      <div class="row wrap spread">
        <Check
          label="Indexed"
          tip="The picture keeps to its palette, and its pixels follow the swatches"
          value={document.indexed !== undefined}
          onSet={setIndexed}
        />
        <FileButton label="Load .gpl, .hex" onFile={openPalette} />
      </div>
    </Section>
  );
}

const EVERYWHERE = 'All layers and frames';

export function ReplaceDialog(): VNode {
  const draft = useRef({ from: ui.color, to: ui.secondColor, scope: EVERYWHERE }).current;
  return (
    <Dialog
      title="Replace colour"
      confirm="Replace"
      onConfirm={() => replaceColor(draft.from, draft.to, draft.scope === EVERYWHERE)}
    >
      {(['from', 'to'] as const).map((end) => {
        const label = end === 'from' ? 'From' : 'To';
        const set = (text: string): unknown => Object.assign(draft, { [end]: parseHex(text) });
        return (
          <div key={end} class="row">
            <div class="grow">
              <TextField label={label} value={draft[end]} onSet={set} />
            </div>
            <ColorWell label={`${label}, as a colour`} value={draft[end]} onSet={set} />
          </div>
        );
      })}
      <Choice
        label="In"
        value={draft.scope}
        choices={[EVERYWHERE, ui.range ? 'The selected cels' : 'This cel']}
        onSet={(scope) => Object.assign(draft, { scope })}
      />
      {ui.selection && <p>Only within the selection.</p>}
    </Dialog>
  );
}
