import {
  brushes,
  generateSprite,
  palettes,
  parseSetting,
  presets,
  resizeTemplate,
  type SpriteSettings,
  spriteControls,
  type Template,
  writeTemplate,
} from '@tickwork/sprite-gen';
import { documentFromImage, readImage, writePng } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { inkOn } from '../canvas/scene.ts';
import { BRUSH_KEYS, chosenTemplate, setSettings, settingsOf, spriteOf } from '../generate/sheet.ts';
import { download, openDocument, withFile } from '../work/files.ts';
import { replace } from '../work/history.ts';
import { presetTemplate, ui, update, work } from '../work/studio.ts';
import {
  Button,
  Check,
  Choice,
  capitalised,
  dataAddress,
  FileButton,
  NumberField,
  Section,
  TextField,
} from './controls.tsx';

const gallery = (Object.keys(presets) as (keyof typeof presets)[]).map((name) => ({
  name,
  address: dataAddress(generateSprite(presets[name])),
}));
const thumbnails = new WeakMap<Template, string>();

export function Brushes(): VNode {
  return (
    <>
      <Section title="Brushes">
        <div class="brushes">
          {brushes.map(({ symbol, name, swatch, explanation }, i) => (
            <Button
              key={symbol}
              tip={explanation}
              pressed={ui.brush === symbol}
              onPress={() => update({ brush: symbol })}
            >
              <i style={`background:${swatch};color:${inkOn(swatch)}`}>{symbol}</i>
              <span>{name}</span>
              <kbd>{BRUSH_KEYS[i].toUpperCase()}</kbd>
            </Button>
          ))}
        </div>
      </Section>
      <Section title="Template">
        {(['left', 'right', 'top', 'bottom'] as const).map((side) => (
          <div key={side} class="row">
            <span class="grow">{capitalised(side)}</span>
            {[-1, 1].map((count) => (
              <Button
                key={count}
                onPress={() => replace({ template: resizeTemplate(work.template, { [side]: count }) })}
                tip={`${count > 0 ? 'Add' : 'Remove'} on the ${side}`}
              >
                {count > 0 ? '+' : '−'}
              </Button>
            ))}
          </div>
        ))}
        <Button
          onPress={() =>
            replace({
              template: {
                settings: work.template.settings,
                grid: work.template.grid.map((row) => '.'.repeat(row.length)),
              },
            })
          }
        >
          Clear
        </Button>
      </Section>
    </>
  );
}

function Setting({ name }: { name: keyof SpriteSettings }): VNode | null {
  const control = spriteControls[name];
  const value = settingsOf()[name];
  const shared = { label: capitalised(name), tip: control.explanation };
  const set = (next: unknown): void => setSettings({ [name]: next }, control.kind === 'number' && name);
  const setText =
    (key: string) =>
    (text: string): void =>
      setSettings(
        text.trim() || key !== 'colors' ? parseSetting(key, text, work.template.settings) : { colors: [] },
      );
  if (control.kind === 'flag') return <Check {...shared} value={value as boolean} onSet={set} />;
  if (control.kind === 'whole')
    return <NumberField {...shared} {...control} value={value as number} onSet={set} />;
  if (control.kind === 'number')
    return <NumberField {...shared} {...control} slider step={0.05} value={value as number} onSet={set} />;
  if (control.kind === 'choice')
    return <Choice {...shared} choices={control.choices} value={value as string} onSet={set} />;
  if (control.kind === 'palette') {
    const own = typeof value !== 'string' && (value as string[]).length > 0 ? ['own'] : [];
    return (
      <Choice
        {...shared}
        choices={['none', ...own, ...Object.keys(palettes)]}
        value={typeof value === 'string' ? value : (own[0] ?? 'none')}
        onSet={(next) => next === 'own' || set(next === 'none' ? [] : next)}
      />
    );
  }
  if (control.kind !== 'accents')
    return <TextField {...shared} value={[value].flat().join(' ')} onSet={setText(name)} />;
  return (
    <>
      {settingsOf().accents.map((colors, i) => (
        <TextField
          key={`${i + 1}`}
          label={`Accent ${i + 1}`}
          value={colors.join(' ')}
          onSet={setText(`accent-${i + 1}`)}
        />
      ))}
    </>
  );
}

async function copyText(text: string, what: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  update({ message: `Copied ${what}.` });
}

const codeFor = (template: Template): string => `import { Sprite, Transform } from '@tickwork/engine';
import { generated, spriteGen } from '@tickwork/sprite-gen';

const template = \`\n${writeTemplate(template).replace(/[`\\$]/g, '\\$&')}\`;

// Add spriteGen() to the game's plugins. Then, in init:
world.spawn(Transform({ x: 400, y: 300 }), Sprite, generated(template));
`;

const paint = (template: Template): void =>
  openDocument(documentFromImage(spriteOf(template), settingsOf(template).frames), 'sprite');

function Sprite({ template, pinned }: { template: Template; pinned?: boolean }): VNode {
  if (pinned && !thumbnails.has(template))
    thumbnails.set(template, dataAddress(generateSprite(template, { frames: 1, scale: 1 })));
  return (
    <div class="row">
      {pinned && <img src={thumbnails.get(template)} alt="A pinned sprite" />}
      <Button
        onPress={() =>
          replace({ pins: pinned ? work.pins.filter((pin) => pin !== template) : [...work.pins, template] })
        }
      >
        {pinned ? 'Unpin' : 'Pin'}
      </Button>
      <Button onPress={() => paint(template)}>Paint it</Button>
      <Button onPress={() => copyText(codeFor(template), 'the code')}>Copy code</Button>
    </div>
  );
}

export function GenerateActions(): VNode {
  const link = (): string =>
    `${location.href.split('#')[0]}#${new URLSearchParams({ template: writeTemplate(work.template) })}`;
  return (
    <>
      <Button
        onPress={() =>
          download([
            { name: 'template.sprite', bytes: new TextEncoder().encode(writeTemplate(work.template)) },
          ])
        }
      >
        Export template
      </Button>
      <Button onPress={() => download([{ name: 'sheet.png', bytes: writePng(spriteOf(work.template)) }])}>
        Export sheet
      </Button>
      <Button onPress={() => copyText(link(), 'a link to this template')}>Copy link</Button>
    </>
  );
}

export function GenerateSettings(): VNode {
  const chosen = chosenTemplate();
  return (
    <>
      <Section title="Presets">
        <div class="gallery">
          {gallery.map(({ name, address }) => (
            <Button
              key={name}
              tip={capitalised(name)}
              onPress={() => replace({ template: presetTemplate(name) })}
            >
              <img src={address} alt={capitalised(name)} />
            </Button>
          ))}
        </div>
      </Section>
      {(chosen || work.pins.length > 0) && (
        <Section title="Sprites">
          {chosen && <Sprite template={chosen} />}
          {work.pins.map((pin) => (
            <Sprite key={pin} template={pin} pinned />
          ))}
        </Section>
      )}
      <Section title="Settings">
        <Button onPress={() => setSettings({ seed: Math.floor(Math.random() * 1e6) })}>
          Reroll the seed
        </Button>
        {(Object.keys(spriteControls) as (keyof SpriteSettings)[]).map((name) => (
          <Setting key={name} name={name} />
        ))}
        <div class="row">
          <FileButton
            label="Colours from an image"
            onFile={(file) => withFile(file, (bytes) => replace({ colorSource: readImage(bytes) }))}
          />
          {work.colorSource && <Button onPress={() => replace({ colorSource: undefined })}>Remove</Button>}
        </div>
      </Section>
    </>
  );
}
