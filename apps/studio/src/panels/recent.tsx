import type { Revision, StoredDocument } from '@tickwork/engine/documents';
import { generateSprite } from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Parts, readParts, shelves } from '../saves/shelves.ts';
import { openDocument } from '../work/files.ts';
import { beforeLeaving, replace } from '../work/history.ts';
import { attempt, ui, update, work } from '../work/studio.ts';
import { Button, dataAddress } from './controls.tsx';
import { Dialog } from './dialog.tsx';

const thumbnailOf = (parts: Parts): string =>
  dataAddress(
    'document' in parts
      ? renderFrame(parts.document)
      : generateSprite(parts.template, { columns: 1, rows: 1, scale: 1, frames: 1 }),
  );

/** An earlier revision opens as a copy, so that looking back never costs later work. */
async function open(revision: Revision<string>, isLatest: boolean): Promise<void> {
  const { tab } = ui;
  const parts = await readParts(tab, revision);
  const home = isLatest ? { editor: shelves[tab].edit(revision) } : {};
  if ('document' in parts) openDocument(parts.document, parts.name, parts.losses, home);
  else replace({ ...parts, generateHome: home });
  update({ dialog: undefined });
}

/** The list has no limit, so a picture is read only once it is scrolled to. */
function Thumbnail({ revision }: { revision: Revision<string> }): VNode {
  const box = useRef<HTMLSpanElement>(null);
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      // One that can't be read says why when it is pressed.
      readParts(ui.tab, revision).then(
        (parts) => setAddress(thumbnailOf(parts)),
        () => {},
      );
    });
    observer.observe(box.current as Element);
    return () => observer.disconnect();
  }, [revision.revisionId]);
  return (
    <span ref={box} class="thumbnail">
      {address && <img src={address} alt="" />}
    </span>
  );
}

function Choice({
  revision,
  note,
  onPress,
}: {
  revision: Revision<string>;
  note?: string;
  onPress: () => unknown;
}): VNode {
  const time = new Date(revision.savedAtMs).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'medium',
  });
  return (
    <Button onPress={onPress}>
      <Thumbnail revision={revision} />
      <span>
        {revision.summary}
        <small>{note ? `${time}, ${note}` : time}</small>
      </span>
    </Button>
  );
}

function Entry({ stored, refresh }: { stored: StoredDocument<string>; refresh: () => void }): VNode {
  const [showsEarlier, setShowsEarlier] = useState(false);
  const isOpen = work[`${ui.tab}Home`].editor?.documentId === stored.documentId;
  async function remove(): Promise<void> {
    if (!confirm(`Delete "${stored.summary}" for good?`)) return;
    await shelves[ui.tab].delete(stored.documentId);
    refresh();
  }
  return (
    <li>
      <Choice
        revision={stored}
        note={isOpen ? 'open now' : undefined}
        onPress={() => (isOpen ? update({ dialog: undefined }) : open(stored, true))}
      />
      <Button
        pressed={showsEarlier}
        disabled={stored.earlier.length === 0}
        onPress={() => setShowsEarlier(!showsEarlier)}
      >
        Earlier
      </Button>
      <Button disabled={isOpen} onPress={remove}>
        Delete
      </Button>
      {showsEarlier && (
        <div class="earlier">
          {stored.earlier.map((revision) => (
            <Choice
              key={revision.revisionId}
              revision={revision}
              note="opens as a copy"
              onPress={() => open(revision, false)}
            />
          ))}
        </div>
      )}
    </li>
  );
}

/** Every stored picture, or in Generate every template. */
export function RecentDialog(): VNode {
  const [all, setAll] = useState<StoredDocument<string>[]>();
  const refresh = (): void => void attempt(async () => setAll(await shelves[ui.tab].list()));
  useEffect(() => {
    for (const save of beforeLeaving) save();
    refresh();
    return shelves[ui.tab].watch(refresh);
  }, []);
  return (
    <Dialog title="Recent work">
      <ul class="recent">
        {all?.map((stored) => (
          <Entry key={stored.documentId} stored={stored} refresh={refresh} />
        ))}
      </ul>
      {all?.length === 0 && <p>Nothing yet. All that you make stays here until you delete it.</p>}
    </Dialog>
  );
}
