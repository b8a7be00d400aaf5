import type { VNode } from 'preact';
import { copy, erase, flip, pasteCopied, select } from '../paint/selection.ts';
import { ui } from '../work/studio.ts';
import { Button, Section } from './controls.tsx';

export function Selection(): VNode {
  return (
    <Section title="Selection">
      <div class="row wrap">
        <Button tip="Ctrl+C" onPress={copy}>
          Copy
        </Button>
        <Button tip="Ctrl+V" disabled={!ui.clipboard} onPress={pasteCopied}>
          Paste
        </Button>
        <Button tip="Delete" disabled={!ui.selection} onPress={erase}>
          Erase
        </Button>
        <Button label="Flip horizontally" tip="Shift+H" onPress={() => flip('horizontal')}>
          Flip ↔
        </Button>
        <Button label="Flip vertically" tip="Shift+V" onPress={() => flip('vertical')}>
          Flip ↕
        </Button>
        <Button tip="Ctrl+D" disabled={!ui.selection} onPress={() => select(undefined)}>
          Deselect
        </Button>
      </div>
    </Section>
  );
}
