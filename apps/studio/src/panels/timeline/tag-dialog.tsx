import type { Tag } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { selectedFrames } from '../../timeline/range.ts';
import { deleteTag, loopOver, saveTag, tagsRunningInto } from '../../timeline/tags.ts';
import { ui, update, work } from '../../work/studio.ts';
import { Button, Check, Choice, NumberField, TextField } from '../controls.tsx';
import { Dialog } from '../dialog.tsx';

const DIRECTIONS: Record<Tag['direction'], string> = {
  forward: 'Forward',
  reverse: 'Reverse',
  pingpong: 'Ping-pong',
  pingpong_reverse: 'Ping-pong, reversed',
};

export function TagDialog(): VNode {
  const { tags, frames } = work.document;
  const index = ui.editedTag;
  // It changes in place, as Enter commits a field and submits its form in one go.
  const draft = useRef({
    tag: { ...(tags[index ?? -1] ?? loopOver(...selectedFrames())) },
    shortens: true,
  }).current;
  const { tag } = draft;
  const set = (change: Partial<Tag>): unknown => Object.assign(tag, change);
  const overrunning = (): Tag[] => (index === undefined ? tagsRunningInto(tag) : []);
  function remove(): void {
    deleteTag(index as number);
    update({ dialog: undefined });
  }
  return (
    <Dialog
      title={index === undefined ? 'New tag' : 'Tag'}
      confirm="OK"
      onConfirm={() => saveTag(index, tag, draft.shortens ? overrunning() : [])}
    >
      <TextField
        label="Tag name"
        tip="A game plays it by this name"
        value={tag.name}
        onSet={(name) => set({ name })}
      />
      {(['from', 'to'] as const).map((end) => (
        <NumberField
          key={end}
          label={end === 'from' ? 'First frame' : 'Last frame'}
          min={1}
          max={frames.length}
          value={tag[end] + 1}
          onSet={(frame) => set({ [end]: frame - 1 })}
        />
      ))}
      <Choice
        label="Direction"
        value={DIRECTIONS[tag.direction]}
        choices={Object.values(DIRECTIONS)}
        onSet={(label) =>
          set({
            direction: (Object.keys(DIRECTIONS) as Tag['direction'][]).find((it) => DIRECTIONS[it] === label),
          })
        }
      />
      <NumberField
        label="Repeats (0 loops)"
        tip="Each way of a ping-pong counts as one"
        min={0}
        max={65_535}
        value={tag.repeat}
        onSet={(repeat) => set({ repeat })}
      />
      {overrunning().length > 0 && (
        <Check
          label={`End "${overrunning()[0].name}" before these frames`}
          value={draft.shortens}
          onSet={(shortens) => Object.assign(draft, { shortens })}
        />
      )}
      {index !== undefined && <Button onPress={remove}>Delete this tag</Button>}
    </Dialog>
  );
}
