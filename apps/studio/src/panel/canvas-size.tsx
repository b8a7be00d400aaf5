import type { VNode } from 'preact';
import { checkSide, resize } from '../paint/structure.ts';
import { openDocument } from '../work/files.ts';
import { blankDocument, work } from '../work/studio.ts';
import { Button, NumberField, Section } from './controls.tsx';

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
        onSet={(next) => resize(next, work.document.height, [0.5, 0.5])}
      />
      <NumberField
        label="Height"
        min={1}
        max={4096}
        value={height}
        onSet={(next) => resize(work.document.width, next, [0.5, 0.5])}
      />
      <Button onPress={blank}>New document</Button>
    </Section>
  );
}
