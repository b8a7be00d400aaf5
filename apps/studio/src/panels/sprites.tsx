import { generateSprite, type Template, writeTemplate } from '@tickwork/sprite-gen';
import { documentFromImage, writePng } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { board, chosenTemplate, settingsOf, spriteOf } from '../generate/sheet.ts';
import { hasCels } from '../paint/layers.ts';
import { download, openDocument, REPLACED } from '../work/files.ts';
import { replace } from '../work/history.ts';
import { update, work } from '../work/studio.ts';
import { Button, dataAddress, Section } from './controls.tsx';

const THUMBNAIL_PX = 48;
/** A larger template's frames, side by side, could be over the limit of an image. */
const MAX_ANIMATED_SIDE = 128;

/** A template's text has no place for an image. */
const caveat = (): string => (work.colorSource ? ' The image that gives the colours is not part of it.' : '');

async function copyText(text: string, what: string): Promise<void> {
  if (!navigator.clipboard)
    throw new Error(
      'The browser allows copying only over HTTPS or from localhost. Export the template instead.',
    );
  await navigator.clipboard.writeText(text);
  update({ message: `Copied ${what}.${caveat()}` });
}

const codeFor = (template: Template): string => `import { Sprite, Transform } from '@tickwork/engine';
import { generated, spriteGen } from '@tickwork/sprite-gen';

const template = \`\n${writeTemplate(template).replace(/[`\\$]/g, '\\$&')}\`;

// Add spriteGen() to the game's plugins. Then, in init:
world.spawn(Transform({ x: 400, y: 300 }), Sprite, generated(template));
`;

function paint(template: Template): void {
  const hadPicture = hasCels(work.document);
  openDocument(documentFromImage(spriteOf(template), settingsOf(template).frames), 'sprite');
  if (hadPicture) update({ message: REPLACED });
}

const togglePin = (template: Template): void => {
  const others = work.pins.filter((pin) => writeTemplate(pin) !== writeTemplate(template));
  replace({ pins: others.length < work.pins.length ? others : [...work.pins, template] });
};

function Sprite({ template, alt }: { template: Template; alt: string }): VNode {
  const { colorSource, pins } = work;
  const text = writeTemplate(template);
  const isSmall = Math.max(template.grid.length, template.grid[0].length) <= MAX_ANIMATED_SIDE;
  const frames = isSmall ? settingsOf(template).frames : 1;
  const strip = useMemo(
    () => generateSprite(template, { scale: 1, frames, ...(colorSource && { colorSource }) }),
    [text, colorSource],
  );
  const address = useMemo(() => dataAddress(strip), [strip]);
  const fit = THUMBNAIL_PX / Math.max(strip.width / frames, strip.height);
  const zoom = fit > 1 ? Math.floor(fit) : fit;
  return (
    <div class="row wrap sprite">
      <img
        src={address}
        alt={alt}
        style={`width:${(strip.width / frames) * zoom}px;height:${strip.height * zoom}px;--frames:${frames}`}
      />
      <Button onPress={() => togglePin(template)}>
        {pins.some((pin) => writeTemplate(pin) === text) ? 'Unpin' : 'Pin'}
      </Button>
      <Button onPress={() => paint(template)}>Paint it</Button>
      <Button onPress={() => copyText(codeFor(template), 'the code')}>Copy code</Button>
    </div>
  );
}

/** What can be done with the sprite that was clicked, shown over the canvas. */
export function ChosenSprite(): VNode | null {
  const chosen = board().sheet && chosenTemplate();
  return chosen ? (
    <section class="chosen" aria-label="Chosen sprite">
      <Sprite template={chosen} alt="The chosen sprite" />
    </section>
  ) : null;
}

export function Pins(): VNode | null {
  if (work.pins.length === 0) return null;
  return (
    <Section title="Pinned">
      {work.pins.map((pin) => (
        <Sprite key={pin} template={pin} alt="A pinned sprite" />
      ))}
    </Section>
  );
}

function exportTemplate(): void {
  download([{ name: 'template.sprite', bytes: new TextEncoder().encode(writeTemplate(work.template)) }]);
  update({ message: `Exported the template.${caveat()}` });
}

export function GenerateActions(): VNode {
  const link = (): string =>
    `${location.href.split('#')[0]}#${new URLSearchParams({ template: writeTemplate(work.template) })}`;
  return (
    <>
      <Button onPress={exportTemplate}>Export template</Button>
      <Button onPress={() => download([{ name: 'sheet.png', bytes: writePng(spriteOf(work.template)) }])}>
        Export sheet
      </Button>
      <Button onPress={() => copyText(link(), 'a link to this template')}>Copy link</Button>
    </>
  );
}
