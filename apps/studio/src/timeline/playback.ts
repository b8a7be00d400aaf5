import { frameAtStep, type Tag } from '@tickwork/sprite-gen/files';
import { settle } from '../paint/edit.ts';
import { ui, update, work } from '../work/studio.ts';
import { activeTag } from './tags.ts';

let playback: { tag: Tag; step: number; frames: unknown; tags: unknown };

/** A loop goes on from the current frame, and a tag with repeats plays from its start. */
function start(): void {
  const { frames, tags } = work.document;
  const tag = activeTag();
  const played = tag.direction.endsWith('reverse') ? tag.to - ui.frame : ui.frame - tag.from;
  playback = { tag, step: tag.repeat > 0 ? 0 : played, frames, tags };
  update({ frame: frameAtStep(tag, playback.step), range: undefined });
}

export function togglePlaying(): void {
  settle();
  if (!ui.playing && work.document.frames.length === 1)
    throw new Error('Add a second frame to have something to play.');
  ui.playing = !ui.playing;
  if (ui.playing) start();
}

export function playNextFrame(): void {
  settle();
  const { frames, tags } = work.document;
  const wasEdited = playback.frames !== frames || playback.tags !== tags;
  if (wasEdited || frameAtStep(playback.tag, playback.step) !== ui.frame) start();
  const frame = frameAtStep(playback.tag, ++playback.step);
  update(frame === undefined ? { playing: false } : { frame });
}
