import {
  generateSprite,
  palettes,
  parseSetting,
  presets,
  type SpriteSettings,
  spriteControls,
} from '@tickwork/sprite-gen';
import { readImage } from '@tickwork/sprite-gen/files';
import type { VNode } from 'preact';
import { accentsInUse } from '../generate/accents.ts';
import { setShapeCount } from '../generate/shapes.ts';
import { setSettings, settingsOf } from '../generate/sheet.ts';
import { withFile } from '../work/files.ts';
import { replace, starterHome } from '../work/history.ts';
import { presetTemplate, ui, work } from '../work/studio.ts';
import {
  Button,
  Check,
  Choice,
  ColorWell,
  capitalised,
  dataAddress,
  FileButton,
  NumberField,
  Section,
  TextField,
} from './controls.tsx';

const gallery = (Object.keys(presets) as (keyof typeof presets)[]).map((name) => {
  // A preset with several shapes shows a few of them.
  const side = presetTemplate(name).settings.shapes ? 2 : 1;
  return { name, address: dataAddress(generateSprite(presets[name], { columns: side, rows: side })) };
});

interface ColorsProps {
  label: string;
  tip?: string;
  /** The setting, as a template spells it. */
  name: string;
  colors: readonly string[];
}

/** Colours as text, and each in a well. */
function ColorsField({ label, tip, name, colors }: ColorsProps): VNode {
  const set = (text: string, gesture?: string): void =>
    setSettings(parseSetting(name, text.trim(), work.template.settings), gesture);
  return (
    <>
      <TextField label={label} tip={tip} value={colors.join(' ')} onSet={set} />
      <div class="row wrap end wells">
        {colors.map((color, i) => (
          <ColorWell
            key={`${i + 1}`}
            label={`${label}, colour ${i + 1}`}
            value={color}
            onSet={(next) => set(colors.with(i, next).join(' '), `${name} ${i}`)}
          />
        ))}
        {colors.length === 0 && (
          <Button tip="Without one, each sprite takes any colour" onPress={() => set(ui.color)}>
            Choose a colour
          </Button>
        )}
      </div>
    </>
  );
}

function Setting({ name }: { name: keyof SpriteSettings }): VNode | null {
  const control = spriteControls[name];
  const value = settingsOf()[name];
  const shared = { label: capitalised(name).replace(/olor/, 'olour'), tip: control.explanation };
  const set = (next: unknown): void => setSettings({ [name]: next }, control.kind === 'number' && name);
  if (control.kind === 'flag') return <Check {...shared} value={value as boolean} onSet={set} />;
  if (control.kind === 'whole')
    return (
      <NumberField
        {...shared}
        {...control}
        value={value as number}
        onSet={name === 'shapes' ? setShapeCount : set}
      />
    );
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
  if (control.kind === 'seed')
    return (
      <TextField {...shared} value={`${value}`} onSet={(text) => setSettings(parseSetting(name, text))} />
    );
  if (control.kind !== 'accents')
    return <ColorsField {...shared} name={name} colors={[value as string | string[]].flat()} />;
  return (
    <>
      {accentsInUse(work.template, ui.accent).map((accent) => (
        <ColorsField
          key={accent}
          label={`Accent ${accent}`}
          tip={control.explanation}
          name={`accent-${accent}`}
          colors={settingsOf().accents[accent - 1] ?? []}
        />
      ))}
    </>
  );
}

export function Presets(): VNode {
  return (
    <Section title="Presets">
      <div class="gallery">
        {gallery.map(({ name, address }) => (
          <Button
            key={name}
            tip={capitalised(name)}
            onPress={() => replace({ template: presetTemplate(name), generateHome: starterHome('generate') })}
          >
            <img src={address} alt={capitalised(name)} />
          </Button>
        ))}
      </div>
    </Section>
  );
}

export function Settings(): VNode {
  return (
    <Section title="Settings">
      <Button onPress={() => setSettings({ seed: Math.floor(Math.random() * 1e6) })}>Reroll the seed</Button>
      {(Object.keys(spriteControls) as (keyof SpriteSettings)[]).map((name) => (
        <Setting key={name} name={name} />
      ))}
      <div class="row wrap">
        <FileButton
          label="Colours from an image"
          onFile={(file) => withFile(file, (bytes) => replace({ colorSource: readImage(bytes) }))}
        />
        {work.colorSource && <Button onPress={() => replace({ colorSource: undefined })}>Remove</Button>}
      </div>
    </Section>
  );
}
