import type { VNode } from 'preact';
import type { Stage } from '../canvas/stage.ts';
import { isEditing, settle } from '../paint/edit.ts';
import { showDialog, step } from '../work/commands.ts';
import { openFile } from '../work/files.ts';
import { currentHome, isBesideGame, saveToGame } from '../work/game-files.ts';
import { canTravel } from '../work/history.ts';
import { type DialogName, TABS, ui, update } from '../work/studio.ts';
import { Autoshade } from './autoshade.tsx';
import { Brushes, BrushHint } from './brushes.tsx';
import { NewDialog, ResizeDialog, ScaleDialog } from './canvas-size.tsx';
import { Colors, ReplaceDialog } from './color.tsx';
import { Button, capitalised, FileButton } from './controls.tsx';
import { ExportDialog } from './export.tsx';
import { GameDialog } from './game-dialog.tsx';
import { Layers } from './layers-panel.tsx';
import { Preview } from './preview.tsx';
import { RecentDialog } from './recent.tsx';
import { Selection } from './selection-panel.tsx';
import { Presets, Settings } from './settings.tsx';
import { ChosenSprite, GenerateActions, Pins } from './sprites.tsx';
import { SymmetryStack } from './symmetry.tsx';
import { Texture } from './texture-panel.tsx';
import { TagDialog } from './timeline/tag-dialog.tsx';
import { Timeline } from './timeline/timeline.tsx';
import { LinkNotice } from './timeline/toolbar.tsx';
import { Tools } from './tools-panel.tsx';
import { CanvasView } from './view.tsx';

const DIALOGS: Record<DialogName, () => VNode> = {
  export: ExportDialog,
  resize: ResizeDialog,
  scale: ScaleDialog,
  new: NewDialog,
  tag: TagDialog,
  replace: ReplaceDialog,
  game: GameDialog,
  recent: RecentDialog,
};

function GameActions(): VNode {
  const { gameFile } = currentHome();
  return (
    <>
      <Button tip="Ctrl+S" onPress={saveToGame}>
        {gameFile ? `Save ${gameFile.path.replace(/^.*\//, '')}` : 'Save to the game…'}
      </Button>
      {gameFile && <Button onPress={() => showDialog('game')}>Save as…</Button>}
    </>
  );
}

function TopBar({ stage }: { stage: Stage }): VNode {
  return (
    <nav class="top row" aria-label="Studio">
      <div class="row">
        <h1>Studio</h1>
        {TABS.map((tab) => (
          <Button
            key={tab}
            pressed={ui.tab === tab}
            onPress={() => [settle(), update({ tab, playing: false })]}
          >
            {capitalised(tab)}
          </Button>
        ))}
      </div>
      <div class="row">
        <Button tip="Ctrl+Z" disabled={!canTravel('undo') && !isEditing()} onPress={() => step('undo')}>
          Undo
        </Button>
        <Button tip="Ctrl+Y" disabled={!canTravel('redo')} onPress={() => step('redo')}>
          Redo
        </Button>
        <Button label="Zoom out" onPress={() => stage.stepZoom(-1)}>
          −
        </Button>
        <Button tip="Ctrl+0" onPress={() => stage.fit()}>
          Fit
        </Button>
        <Button label="Zoom in" onPress={() => stage.stepZoom(1)}>
          +
        </Button>
      </div>
      <div class="row wrap">
        <FileButton label="Open…" onFile={openFile} />
        <Button onPress={() => showDialog('recent')}>Recent…</Button>
        {isBesideGame() && <GameActions />}
        {ui.tab === 'paint' ? (
          <Button tip={isBesideGame() ? undefined : 'Ctrl+S'} onPress={() => showDialog('export')}>
            Export…
          </Button>
        ) : (
          <GenerateActions />
        )}
      </div>
    </nav>
  );
}

export function Panels({ stage }: { stage: Stage }): VNode {
  const painting = ui.tab === 'paint';
  const OpenDialog = ui.dialog && DIALOGS[ui.dialog];
  const message = OpenDialog ? '' : ui.message;
  return (
    <>
      <TopBar stage={stage} />
      <section key={`${ui.tab} tools`} class="left" aria-label="Tools">
        {painting ? (
          <>
            <Tools />
            <Colors />
            <Selection />
          </>
        ) : (
          <Brushes />
        )}
      </section>
      {painting ? <LinkNotice /> : <ChosenSprite />}
      <section key={`${ui.tab} settings`} class="right" aria-label="Settings">
        {painting ? (
          <>
            <Preview />
            <Layers />
            <CanvasView />
            <SymmetryStack />
            <Autoshade />
            <Texture />
          </>
        ) : (
          <>
            <Presets />
            <Pins />
            <Settings />
          </>
        )}
      </section>
      <div class="bottom row">{painting ? <Timeline /> : <BrushHint />}</div>
      <p role="status" class={message && 'message'}>
        {message}
      </p>
      {OpenDialog && <OpenDialog />}
    </>
  );
}
