import { readImage } from '@tickwork/sprite-gen/files';
import { paste, pasteCopied } from '../paint/selection.ts';
import { isForControl } from '../panel/focus.ts';
import { openFile, withFile } from './files.ts';
import { act, ui } from './studio.ts';

/** Takes in what is pasted or dropped on the page. */
export function listenToTransfers(): void {
  addEventListener('paste', (event) => {
    if (isForControl(event)) return;
    const [file] = event.clipboardData?.files ?? [];
    const painting = ui.tab === 'paint';
    if (!file) act(() => painting && pasteCopied());
    else if (painting && ui.selection) act(() => withFile(file, (bytes) => paste(readImage(bytes))));
    else void openFile(file);
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', async (event) => {
    event.preventDefault();
    for (const file of [...(event.dataTransfer?.files ?? [])]) await openFile(file);
  });
}
