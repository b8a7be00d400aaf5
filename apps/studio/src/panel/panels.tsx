import { brushes } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { step } from '../canvas/shortcuts.ts';
import type { Stage } from '../canvas/stage.ts';
import { isEditing, settle } from '../paint/edit.ts';
import { openFile } from '../work/files.ts';
import { canTravel } from '../work/history.ts';
import { ui, update } from '../work/studio.ts';
import { Autoshade } from './autoshade.tsx';
import { CanvasSize } from './canvas-size.tsx';
import { Button, capitalised, FileButton } from './controls.tsx';
import { Export } from './export.tsx';
import { Brushes, GenerateActions, GenerateSettings } from './generate.tsx';
import { Layers } from './layers.tsx';
import { SymmetryStack } from './symmetry.tsx';
import { Texture } from './texture.tsx';
import { Timeline } from './timeline.tsx';
import { Tools } from './tools.tsx';

export function Panels({ stage }: { stage: Stage }): VNode {
  const painting = ui.tab === 'paint';
  return (
    <>
      <nav class="top row" aria-label="Studio">
        <h1>Studio</h1>
        {(['generate', 'paint'] as const).map((tab) => (
          <Button
            key={tab}
            pressed={ui.tab === tab}
            onPress={() => [settle(), update({ tab, playing: false })]}
          >
            {capitalised(tab)}
          </Button>
        ))}
        <span class="grow" />
        <Button tip="Ctrl+Z" disabled={!canTravel('undo') && !isEditing()} onPress={() => step('undo')}>
          Undo
        </Button>
        <Button tip="Ctrl+Y" disabled={!canTravel('redo')} onPress={() => step('redo')}>
          Redo
        </Button>
        <Button tip="Zoom out" onPress={() => stage.zoomBy(0.5)}>
          −
        </Button>
        <Button tip="0" onPress={() => stage.fit()}>
          Fit
        </Button>
        <Button tip="Zoom in" onPress={() => stage.zoomBy(2)}>
          +
        </Button>
        <span class="grow" />
        <FileButton label="Open…" onFile={openFile} />
        {painting ? <Export /> : <GenerateActions />}
      </nav>
      <section class="left" aria-label="Tools">
        {painting ? <Tools /> : <Brushes />}
      </section>
      <section class="right" aria-label="Settings">
        {painting ? (
          <>
            <Layers />
            <SymmetryStack />
            <Autoshade />
            <Texture />
            <CanvasSize />
          </>
        ) : (
          <GenerateSettings />
        )}
      </section>
      <div class="bottom row">
        {painting ? <Timeline /> : <p>{brushes.find(({ symbol }) => symbol === ui.brush)?.explanation}</p>}
      </div>
      <p role="status" class={ui.message && 'message'}>
        {ui.message}
      </p>
    </>
  );
}
