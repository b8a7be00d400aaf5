import { factoryOf, footprintOf, type ModuleDefinition, type Placement, partsOf } from '@tickwork/sim';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { UPRIGHT } from '../art/structure-art.ts';
import { catalogue, kindOf } from '../data/structures.ts';
import { Amounts, pictureOf } from './icons.tsx';
import type { Props } from './model.ts';

const [WIDTH, HEIGHT] = [224, 112];

function paint(context: CanvasRenderingContext2D, part: Placement, scale: number): void {
  const { x, y, width, height } = footprintOf(part, catalogue);
  if (part.module) {
    context.fillStyle = '#a98be840';
    context.fillRect(x, y, width, height);
    // What is smaller than a few pixels shows nothing, however many structures nest in it.
    if (width * height * scale * scale > 16)
      for (const inner of partsOf(part, catalogue)) paint(context, inner, scale);
    return;
  }
  const picture = pictureOf(part.type);
  const kind = kindOf(part.type);
  context.save();
  context.translate(x + width / 2, y + height / 2);
  if (kind !== 'arm' && !UPRIGHT.includes(kind)) context.rotate(((part.rotation ?? 0) * Math.PI) / 2);
  context.drawImage(
    picture,
    -picture.width / 32,
    -picture.height / 32,
    picture.width / 16,
    picture.height / 16,
  );
  context.restore();
}

function Thumbnail({ module }: { module: ModuleDefinition | undefined }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !module) return;
    const scale = Math.min(WIDTH / module.width, HEIGHT / module.height, 32);
    context.setTransform(
      scale,
      0,
      0,
      scale,
      (WIDTH - module.width * scale) / 2,
      (HEIGHT - module.height * scale) / 2,
    );
    context.imageSmoothingEnabled = scale < 16;
    paint(context, { type: 'module', x: 0, y: 0, module }, scale);
  }, [module?.id]);
  return <canvas ref={canvas} width={WIDTH} height={HEIGHT} />;
}

export function Library({ model, order, running }: Props): VNode {
  return (
    <>
      <p>
        {model.library.length > 0
          ? 'What each takes and makes in a minute.'
          : 'No Modules yet. Press B, build a blueprint, and make it one.'}
      </p>
      <ul>
        {model.library.map(({ id, name, size, takes, makes, cost }) => (
          <li key={id} class="module">
            <Thumbnail module={factoryOf(running.world).modules.find((module) => module.id === id)} />
            <span>
              <b>{name}</b> <small>{size}</small>
              <span class="choices">
                <Amounts items={takes} /> → <Amounts items={makes} />{' '}
                {!model.sandbox && (
                  <>
                    <small>costs</small> <Amounts items={cost} />
                  </>
                )}
              </span>
            </span>
            <button type="button" class="ready" onClick={() => order('holdModule', id)}>
              Place
            </button>
            <button type="button" onClick={() => order('editModule', id)}>
              Edit a copy
            </button>
            <button
              type="button"
              onClick={() => confirm(`Remove "${name}" from the library?`) && order('forgetModule', id)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
