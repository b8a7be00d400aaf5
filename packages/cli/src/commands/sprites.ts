import type { Command } from 'commander';
import type { SpritesFlags } from '../images/make-sprites.ts';

const SWITCHES = {
  'mirror-right': 'add a mirror image on the right',
  'mirror-down': 'add a mirror image below',
  'remove-lonely': 'remove pixels that have no neighbour',
  outline: 'turn the Empty cells around the Body into Border',
  'border-on-edges': 'turn the outermost pixels into Border',
};

export function sprites(program: Command): void {
  const command = program
    .command('sprites')
    .description("Generate sprites from a template. Flags replace the template's settings.")
    .argument('<template>', 'a template file, or a preset such as ship')
    .requiredOption('-o, --out <file>', 'the image to write: .png, .gif, .aseprite, …')
    .option('--seed <seed>', 'a number or a text')
    .option('--sheet <CxR>', 'columns and rows of sprites, such as 8x8')
    .option('--columns <n>', 'sprites across')
    .option('--rows <n>', 'sprites down')
    .option('--scale <n>', 'pixels along the side of each cell')
    .option('--shapes <n>', 'how many shapes stand side by side in the grid');
  for (const [name, help] of Object.entries(SWITCHES))
    command.option(`--${name}`, help).option(`--no-${name}`, 'or not');
  command
    .option('--shading <0..1>', 'the gradient from light to dark')
    .option('--shading-direction <way>', 'towards the dark: down, up, left, right, down-right, …')
    .option('--relief <0..1>', 'light and shadow along edges')
    .option('--noise <0..1>', 'how much Body pixels vary')
    .option('--shades <n>', 'how many shades of each colour there are')
    .option('--hue-shift <0..1>', 'how far shadows turn blue and lights yellow')
    .option('--empty-color <color>', 'such as "#202040" or transparent')
    .option('--border-color <color>', 'likewise')
    .option('--colors <list>', 'Body colours, of which each sprite takes one')
    .option('--accents <lists>', 'colours for each accent, with / between accents')
    .option('--palette <palette>', 'the only Body colours: a name, a list, or a .gpl or .hex file')
    .option('--color-source <image>', 'an image that gives the Body its colours')
    .option('--frames <n>', 'frames of idle animation')
    .option('--idle <kind>', 'breathe, sway or shine')
    .action(async (template: string, flags: SpritesFlags) => {
      const { makeSprites } = await import('../images/make-sprites.ts');
      makeSprites(template, flags);
    });
}
