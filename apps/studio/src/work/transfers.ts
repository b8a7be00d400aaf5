import { readImage } from '@tickwork/sprite-gen/files';
import { paste, pasteCopied } from '../paint/selection.ts';
import { isForControl } from '../panels/focus.ts';
import { openFile, REPLACED, withFile } from './files.ts';
import { act, ui, update } from './studio.ts';

const isImage = ({ type, name }: File): boolean => type.startsWith('image/') || /\.ase(prite)?$/i.test(name);

async function openPasted(file: File): Promise<void> {
  update({ message: '' });
  await openFile(file);
  if (ui.tab === 'paint' && !ui.message) update({ message: REPLACED });
}

/** Takes in what is pasted or dropped on the page. */
export function listenToTransfers(): void {
  addEventListener('paste', (event) => {
    if (isForControl(event)) return;
    const [file] = event.clipboardData?.files ?? [];
    const painting = ui.tab === 'paint';
    if (!file) act(() => painting && pasteCopied());
    else if (painting && isImage(file)) act(() => withFile(file, (bytes) => paste(readImage(bytes))));
    else void openPasted(file);
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', async (event) => {
    event.preventDefault();
    for (const file of [...(event.dataTransfer?.files ?? [])]) await openFile(file);
  });
}
