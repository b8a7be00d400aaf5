import { readDocument, renderFrame } from '@tickwork/sprite-gen/files';
import { checkArea, type Reading } from '../images/sheet.ts';
import { artData, idle, sequenceOf } from './clips.ts';

/** Reads an Aseprite file, a GIF or a WebP: whole frames, with their timing. */
export function readFrames(bytes: Buffer): Reading {
  const { document } = readDocument(bytes);
  const { width, height, frames, tags } = document;
  checkArea(width * height * frames.length);
  const sequences =
    tags.length > 0 ? tags.map((tag) => sequenceOf(tag, frames.length)) : [idle(frames.length)];
  return {
    images: frames.map((_, frame) => renderFrame(document, frame)),
    data: artData(
      frames.map(({ durationMs }) => durationMs),
      sequences,
    ),
  };
}
