// Each picture is a document, and so is each template with its pins.
import { openDocuments, type Revision } from '@tickwork/engine/documents';
import { writeTemplate } from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import type { Tab, Work } from '../work/studio.ts';

const VERSION = 1;

type Picture = Pick<Work, 'document' | 'name' | 'losses'>;
type Generator = Pick<Work, 'template' | 'colorSource' | 'pins'>;

/** What one of the studio's two tabs works on. */
export type Parts = Picture | Generator;

export interface Stored {
  version: number;
  parts: Parts;
}

/** A document's summary is its title. */
export const shelves = {
  paint: openDocuments<Stored, string>('studio/pictures'),
  generate: openDocuments<Stored, string>('studio/templates'),
};

export function toStore(tab: Tab, work: Picture & Generator): { value: Stored; summary: string } {
  const { document, name, losses, template, colorSource, pins } = work;
  if (tab === 'paint') {
    const summary = `${name}, ${document.width}×${document.height}`;
    return { value: { version: VERSION, parts: { document, name, losses } }, summary };
  }
  const summary = `${template.grid[0].length}×${template.grid.length} template, ${pins.length} pinned`;
  return { value: { version: VERSION, parts: { template, colorSource, pins } }, summary };
}

/** Throws unless the studio can open it. */
export function checked({ version, parts }: Stored): Parts {
  if (version !== VERSION) throw new Error('It is from a newer version of the studio.');
  if ('template' in parts) {
    for (const each of [parts.template, ...parts.pins]) writeTemplate(each);
    return parts;
  }
  const { document, losses, name } = parts;
  for (let frame = 0; frame < Math.max(document.frames.length, 1); frame++)
    renderFrame(document, frame, { x: 0, y: 0, width: 1, height: 1 });
  if (!(Array.isArray(losses) && Array.isArray(document.palette) && typeof name === 'string'))
    throw new Error('It is damaged.');
  return parts;
}

export const readParts = async (tab: Tab, revision: Revision<string>): Promise<Parts> =>
  checked(await shelves[tab].read(revision));
