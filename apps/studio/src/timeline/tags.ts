import type { Tag } from '@tickwork/sprite-gen/files';
import { changeDocument } from '../paint/structure.ts';
import { ui, work } from '../work/studio.ts';
import { selectedFrames } from './range.ts';

export const loopOver = (from: number, to: number): Tag => ({
  name: '',
  from,
  to,
  direction: 'forward',
  repeat: 0,
});

/** What plays here: the selected frames, or else the shortest tag around the current one, or else every frame. */
export function activeTag(): Tag {
  const { tags, frames } = work.document;
  const [from, to] = selectedFrames();
  if (from < to) return tags.find((tag) => tag.from === from && tag.to === to) ?? loopOver(from, to);
  const around = tags.filter((tag) => tag.from <= ui.frame && ui.frame <= tag.to);
  return around.sort((a, b) => a.to - a.from - (b.to - b.from))[0] ?? loopOver(0, frames.length - 1);
}

/** The tags that end with a new one, and began before it. Adding frames at a tag's end makes it longer. */
export const tagsRunningInto = ({ from, to }: Tag): Tag[] =>
  work.document.tags.filter((tag) => tag.from < from && tag.to >= from && tag.to <= to);

/** Replaces the tag at an index, or adds one. Any of `shortened` then ends before it. */
export function saveTag(index: number | undefined, tag: Tag, shortened: Tag[] = []): void {
  const { tags } = work.document;
  const name = tag.name.trim();
  if (!name) throw new Error('Give the tag a name, such as idle or run: a game plays it by that.');
  if (name !== tags[index ?? -1]?.name && tags.some((other) => other.name === name))
    throw new Error(`Another tag is called "${name}". Choose another name.`);
  if (tag.from > tag.to) throw new Error("The tag's first frame can't come after its last.");
  const others = tags.map((other) => (shortened.includes(other) ? { ...other, to: tag.from - 1 } : other));
  changeDocument(() => ({ tags: others.toSpliced(index ?? tags.length, 1, { ...tag, name }) }));
}

export const deleteTag = (index: number): void =>
  changeDocument(({ tags }) => ({ tags: tags.toSpliced(index, 1) }));

/** Moves one end of a tag to a frame, but not past the other. */
export function stretchTag(index: number, end: 'from' | 'to', frame: number, gesture: unknown): void {
  const tag = work.document.tags[index];
  if (!tag) return;
  const place = end === 'from' ? Math.min(frame, tag.to) : Math.max(frame, tag.from);
  if (place !== tag[end])
    changeDocument(({ tags }) => ({ tags: tags.with(index, { ...tag, [end]: place }) }), gesture);
}

/** For each tag, the highest line in which it overlaps no earlier one. */
export function tagLanes(tags: readonly Tag[]): number[] {
  const lanes: number[] = [];
  for (const { from, to } of tags) {
    const taken = new Set(lanes.filter((_, i) => tags[i].from <= to && tags[i].to >= from));
    let lane = 0;
    while (taken.has(lane)) lane++;
    lanes.push(lane);
  }
  return lanes;
}
