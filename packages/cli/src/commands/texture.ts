import type { TextureOptions } from '@tickwork/sprite-gen';
import type { Command } from 'commander';
import { EXIT_CHECK_FAILED, messageOf, UserError } from '../errors.ts';
import { pixelSize, wholeNumber } from '../images/arguments.ts';
import { progressBar } from '../images/progress-bar.ts';

interface Flags extends Omit<TextureOptions, 'width' | 'height'> {
  out: string;
  size: { width: number; height: number };
}

export function texture(program: Command): void {
  program
    .command('texture')
    .description('Make a texture in which every small window occurs in a sample.')
    .argument('<sample>', 'a small PNG or Aseprite file with few colours')
    .requiredOption('-o, --out <file>', 'the image to write')
    .requiredOption('--size <WxH>', 'its size, such as 96x96', pixelSize)
    .option('--pattern-size <n>', 'the side of a window, from 2 to 6 (default: 3)', wholeNumber)
    .option('--symmetry <n>', '2 adds mirrored windows, and 8 turned ones too (default: 1)', wholeNumber)
    .option('--tiling', 'make the texture join up with itself')
    .option('--sample-tiles', "let windows run over the sample's edges")
    .option('--seed <seed>', 'a number or a text (default: 0)')
    .option('--retries <n>', 'how many times to start afresh (default: 10)', wholeNumber)
    .action(async (path: string, { out, size, ...options }: Flags) => {
      const { textureSteps } = await import('@tickwork/sprite-gen');
      const { documentFromImage } = await import('@tickwork/sprite-gen/files');
      const { blaming, formatOf, loadImage, saveDocument } = await import('../images/image-files.ts');
      const format = formatOf(out);
      const state = blaming(path, () => textureSteps.start({ ...options, ...size, sample: loadImage(path) }));
      const bar = progressBar();
      try {
        while (!textureSteps.advance(state, textureSteps.stepsPerTick))
          bar.show(textureSteps.progress(state));
        bar.show(1);
      } catch (error) {
        throw new UserError(`${path}: ${messageOf(error)}`, EXIT_CHECK_FAILED);
      } finally {
        bar.end();
      }
      saveDocument(documentFromImage(textureSteps.finish(state)), format, out, [path]);
    });
}
