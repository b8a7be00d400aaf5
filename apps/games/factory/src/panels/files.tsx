import type { VNode } from 'preact';
import type { Props } from './model.ts';

const MAX_FILE_BYTES = 200e6;

export function download(name: string, contents: BlobPart): void {
  const href = URL.createObjectURL(new Blob([contents]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function FileButton({
  label,
  order,
  onBytes,
}: {
  label: string;
  order: Props['order'];
  onBytes: (bytes: Uint8Array) => void;
}): VNode {
  const read = async (input: HTMLInputElement): Promise<void> => {
    const [file] = input.files ?? [];
    if (file?.size > MAX_FILE_BYTES)
      order('tell', `${file.name} is over the limit of ${MAX_FILE_BYTES / 1e6} MB.`);
    else if (file) onBytes(new Uint8Array(await file.arrayBuffer()));
    input.value = '';
  };
  return (
    <label class="file">
      {label}
      <input type="file" onChange={(event) => read(event.currentTarget)} />
    </label>
  );
}
