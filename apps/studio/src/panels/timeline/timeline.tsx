import { allLayers } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { listOrder } from '../../paint/layers.ts';
import { isWithin, type Span, selectedCels, selectedRows } from '../../timeline/range.ts';
import { ui, work } from '../../work/studio.ts';
import { FRAME_PX, ROW_PX } from './dragging.ts';
import { across, Header } from './header.tsx';
import { LayerRow } from './layer-row.tsx';
import { Toolbar } from './toolbar.tsx';

/** Only the frames near the view are put on the page, so a long animation costs no more than a short one. */
const SPARE_FRAMES = 20;

function Box({ kind, frames, rows }: { kind: string; frames: Span; rows: Span }): VNode {
  const down = `top:${rows[0] * ROW_PX}px;height:${(rows[1] - rows[0] + 1) * ROW_PX}px`;
  return <div class={`box ${kind}`} style={`${across(frames)};${down}`} />;
}

const shifted = ([from, to]: Span, by: number): Span => [from + by, to + by];

/** Scrolls as little as shows a cel, beside the names and below the header. */
function reveal(scroller: HTMLElement, frame: number, row: number): void {
  const width = scroller.clientWidth - (scroller.querySelector('.side')?.clientWidth ?? 0);
  const height = scroller.clientHeight - (scroller.querySelector('.head')?.clientHeight ?? 0);
  scroller.scrollLeft = Math.min(
    Math.max(scroller.scrollLeft, (frame + 1) * FRAME_PX - width),
    frame * FRAME_PX,
  );
  scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, (row + 1) * ROW_PX - height), row * ROW_PX);
}

export function Timeline(): VNode {
  const { frames, layers } = work.document;
  const scroller = useRef<HTMLDivElement>(null);
  const [firstInView, setFirstInView] = useState(0);
  const all = allLayers(layers);
  const order = listOrder();
  const row = order.indexOf(ui.layer);
  const { drop } = ui;
  const wantedFrame = drop?.kind === 'frames' ? drop.before : ui.frame;
  const wantedRow = drop?.kind === 'layers' ? Math.max(order.indexOf(drop.layer), 0) : row;
  useLayoutEffect(
    () => reveal(scroller.current as HTMLElement, wantedFrame, wantedRow),
    [wantedFrame, wantedRow],
  );
  const inView = [...frames.keys()].slice(
    Math.max(firstInView - SPARE_FRAMES, 0),
    firstInView + Math.ceil(innerWidth / FRAME_PX) + SPARE_FRAMES,
  );
  const rows = selectedRows();
  const cels = selectedCels();
  return (
    <>
      <Toolbar />
      <div
        ref={scroller}
        class="timeline"
        style={`--frame:${FRAME_PX}px;--row:${ROW_PX}px;--frames:${frames.length}`}
        onScroll={({ currentTarget }) => setFirstInView(Math.floor(currentTarget.scrollLeft / FRAME_PX))}
      >
        <Header inView={inView} />
        <div class="rows">
          {order.map((index, i) => (
            <LayerRow
              key={index}
              layer={all[index]}
              index={index}
              isSelected={isWithin(rows, i)}
              inView={inView}
            />
          ))}
          {ui.range && <Box kind="range" {...cels} />}
          <Box kind="current" frames={[ui.frame, ui.frame]} rows={[row, row]} />
          {drop?.kind === 'cels' && (
            <Box
              kind="landing"
              frames={shifted(cels.frames, drop.frames)}
              rows={shifted(cels.rows, drop.rows)}
            />
          )}
        </div>
      </div>
    </>
  );
}
