import type { Point } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { MAX_SIDE, resize } from '../paint/structure.ts';
import { openDocument } from '../work/files.ts';
import { starterHome } from '../work/history.ts';
import { blankDocument, work } from '../work/studio.ts';
import { Button, capitalised, NumberField } from './controls.tsx';
import { Dialog } from './dialog.tsx';

type Size = Record<'width' | 'height', number>;

/** A size and its two fields. It changes in place, as Enter commits a field and submits its form in one go. */
function useSize(): [Size, VNode[]] {
  const size = useRef<Size>({ width: work.document.width, height: work.document.height }).current;
  const fields = (['width', 'height'] as const).map((side) => (
    <NumberField
      key={side}
      label={capitalised(side)}
      min={1}
      max={MAX_SIDE}
      value={size[side]}
      onSet={(length) => Object.assign(size, { [side]: length })}
    />
  ));
  return [size, fields];
}

export function NewDialog(): VNode {
  const [size, fields] = useSize();
  return (
    <Dialog
      title="New document"
      confirm="Create"
      onConfirm={() =>
        openDocument(blankDocument(size.width, size.height), 'sprite', [], starterHome('paint'))
      }
    >
      {fields}
      <p>It takes the place of this one, which Undo or Recent brings back.</p>
    </Dialog>
  );
}

const ANCHORS = [
  'Top left',
  'Top',
  'Top right',
  'Left',
  'Centre',
  'Right',
  'Bottom left',
  'Bottom',
  'Bottom right',
].map((name, i) => ({ name, at: [(i % 3) / 2, Math.floor(i / 3) / 2] as Point }));

export function ResizeDialog(): VNode {
  const [size, fields] = useSize();
  const [anchor, setAnchor] = useState(ANCHORS[4]);
  return (
    <Dialog title="Canvas size" confirm="Resize" onConfirm={() => resize(size.width, size.height, anchor.at)}>
      {fields}
      <div class="row">
        <span class="grow">Keep the picture at</span>
        <div class="anchors">
          {ANCHORS.map((each) => (
            <Button
              key={each.name}
              label={each.name}
              pressed={each === anchor}
              onPress={() => setAnchor(each)}
            />
          ))}
        </div>
      </div>
    </Dialog>
  );
}
