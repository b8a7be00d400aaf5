import { generateSprite, writeTemplate } from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hasCels } from '../paint/layers.ts';
import { earlierWork, setAside } from '../work/autosave.ts';
import { openDocument } from '../work/files.ts';
import { replace } from '../work/history.ts';
import type { Stored } from '../work/records.ts';
import { attempt, ui, update } from '../work/studio.ts';
import { Button, dataAddress } from './controls.tsx';
import { Dialog } from './dialog.tsx';

interface Entry {
  readonly title: string;
  readonly savedAtMs: number;
  readonly thumbnail: string;
  open(): void;
}

const pictures = (records: Stored[]): Entry[] =>
  records
    .filter(({ work }) => hasCels(work.document))
    .map(({ savedAtMs, work: { document, name, losses } }) => ({
      title: `${name}, ${document.width}×${document.height}`,
      savedAtMs,
      thumbnail: dataAddress(renderFrame(document)),
      open: () => openDocument(document, name, losses),
    }));

function templates(records: Stored[]): Entry[] {
  const texts = records.map(({ work }) => [work.template, ...work.pins].map(writeTemplate).join());
  return records
    .filter((_, i) => texts.indexOf(texts[i]) === i)
    .map(({ savedAtMs, work: { template, colorSource, pins } }) => ({
      title: `${template.grid[0].length}×${template.grid.length} template, ${pins.length} pinned`,
      savedAtMs,
      thumbnail: dataAddress(generateSprite(template, { columns: 1, rows: 1, scale: 1, frames: 1 })),
      open() {
        setAside();
        replace({ template, colorSource, pins });
        update({ dialog: undefined });
      },
    }));
}

/** The pictures, or in Generate the templates, that are in earlier autosaves. */
export function RecentDialog(): VNode {
  const [entries, setEntries] = useState<Entry[]>();
  useEffect(() => {
    void attempt(async () => setEntries((ui.tab === 'paint' ? pictures : templates)(await earlierWork())));
  }, []);
  return (
    <Dialog title="Recent work">
      <div class="recent">
        {entries?.map(({ title, savedAtMs, thumbnail, open }, i) => (
          <Button key={`${i + 1}`} onPress={open}>
            <img src={thumbnail} alt="" />
            <span>
              {title}
              <small>
                {new Date(savedAtMs).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
              </small>
            </span>
          </Button>
        ))}
      </div>
      {entries?.length === 0 && <p>Nothing yet. Work from other visits and browser tabs is listed here.</p>}
    </Dialog>
  );
}
