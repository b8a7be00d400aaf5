import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { currentHome, saveGameFile, warningsFor, wasConflict } from '../work/game-files.ts';
import { ui, work } from '../work/studio.ts';
import { Check, TextField } from './controls.tsx';
import { Dialog } from './dialog.tsx';

function Usage({ path }: { path: string }): VNode {
  const name = path.replace(/^.*\/|\.[^.]*$/g, '');
  const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
  const tag = ui.tab === 'paint' && /\.ase(prite)?$/i.test(path) ? work.document.tags.at(-1) : undefined;
  return (
    <p>
      In the game: <code>{`sprites: { ${key}: ${JSON.stringify(path)} }`}</code>
      {tag && <code>{`playClip(world, entity, ${JSON.stringify(tag.name)})`}</code>}
    </p>
  );
}

export function GameDialog(): VNode {
  const suggested = ui.tab === 'paint' ? `${work.name}.aseprite` : 'template.sprite';
  const draft = useRef({
    path: currentHome().gameFile?.path ?? suggested,
    replaces: false,
  }).current;
  const warnings = warningsFor(draft.path);
  return (
    <Dialog
      title="Save to the game"
      confirm="Save"
      onConfirm={() => saveGameFile(draft.path, draft.replaces)}
    >
      <TextField
        label="File in static/"
        value={draft.path}
        onSet={(path) => Object.assign(draft, { path: path.trim(), replaces: false })}
      />
      <Usage path={draft.path} />
      {warnings && <p class="warning">{warnings}</p>}
      {wasConflict() && (
        <Check
          label="Replace what is there"
          value={draft.replaces}
          onSet={(replaces) => Object.assign(draft, { replaces })}
        />
      )}
    </Dialog>
  );
}
