import type { Command } from 'commander';
import { UserError } from '../errors.ts';
import { readBytes } from '../files.ts';
import { wholeNumber } from '../images/arguments.ts';

export function convert(program: Command): void {
  program
    .command('convert')
    .description('Convert an image file, by its extension.')
    .argument('<in>', 'a PNG, JPEG, GIF, WebP or Aseprite file')
    .argument('<out>', 'a .png, .jpg, .gif, .psd or .aseprite file, or .json for a sheet')
    .option('--frame <n>', 'only this frame, counting from 0', wholeNumber)
    .option('--scale <n>', 'enlarge by a whole number', wholeNumber)
    .option('--trim', 'cut off the transparent margin')
    .option('--layers', 'write each layer to a file of its own, OUT-LAYER')
    .option('--twitter', "write a PNG that is scaled up and won't be recompressed")
    .option('--quality <n>', 'for JPEG, from 1 to 100 (default: 92)', wholeNumber)
    .option('--background <color>', 'for JPEG, what shows through transparent pixels (default: white)')
    .action(
      async (
        input: string,
        out: string,
        { twitter, ...options }: { twitter?: boolean; layers?: boolean },
      ) => {
        const { readDocument } = await import('@tickwork/sprite-gen/files');
        const { blaming, formatOf, isSameFile, saveDocument } = await import('../images/image-files.ts');
        const format = formatOf(out);
        if (twitter && format !== 'png')
          throw new UserError(`--twitter writes a PNG, so it can't write ${out}.`);
        const { document, losses } = blaming(input, () => readDocument(readBytes(input)));
        const inPlace = isSameFile(input, out) && !options.layers;
        if (inPlace && losses.length > 0) {
          throw new UserError(
            `Writing over ${input} would lose a part of it. ${losses.join(' ')} Choose another name.`,
          );
        }
        saveDocument(document, twitter ? 'twitter-png' : format, out, inPlace ? [] : [input], options);
        // A flat image has no place for layers or their settings, so losing them is no news. Losing frames is.
        const layered = format === 'aseprite' || format === 'psd';
        for (const loss of losses) if (layered || loss.includes('animated')) console.error(`note: ${loss}`);
      },
    );
}
