import type { Point } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { MAX_SIDE, resize, scaleSprite } from '../paint/structure.ts';
import { openDocument } from '../work/files.ts';
import { starterHome } from '../work/history.ts';
import { blankDocument, work } from '../work/studio.ts';
import { Button, Check, capitalised, NumberField } from './controls.tsx';
import { Dialog } from './dialog.tsx';

type Size = Record<'width' | 'height', number>;

/** A size and its two fields. It changes in place, as Enter commits a field and submits its form in one go. */
function useSize(keepsRatio = false): [Size, VNode[]] {
  const size = useRef<Size>({ width: work.document.width, height: work.document.height }).current;
  function set(side: keyof Size, length: number): void {
    const other = side === 'width' ? 'height' : 'width';
    size[side] = length;
    if (keepsRatio)
      size[other] = Math.max(Math.round((work.document[other] * length) / work.document[side]), 1);
  }
  const fields = (['width', 'height'] as const).map((side) => (
    <NumberField
      key={side}
      label={capitalised(side)}
      min={1}
      max={MAX_SIDE}
      value={size[side]}
      onSet={(length) => set(side, length)}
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

export function ScaleDialog(): VNode {
  const [keepsRatio, setKeepsRatio] = useState(true);
  const [size, fields] = useSize(keepsRatio);
  const scaled = (factor: number): Size => ({
    width: Math.ceil(work.document.width * factor),
    height: Math.ceil(work.document.height * factor),
  });
  return (
    <Dialog title="Scale the sprite" confirm="Scale" onConfirm={() => scaleSprite(size.width, size.height)}>
      {fields}
      <div class="row end">
        {[0.5, 2, 3, 4].map((factor) => (
          <Button key={factor} onPress={() => Object.assign(size, scaled(factor))}>
            {factor * 100}%
          </Button>
        ))}
      </div>
      <Check label="Keep its proportions" value={keepsRatio} onSet={setKeepsRatio} />
    </Dialog>
  );
}
