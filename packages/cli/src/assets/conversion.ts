import { convertAsset } from '@tickwork/assets';
import { messageOf } from '../errors.ts';

/** What the page fetches for a file: its converted form, or else the reason, which the page shows after its name. */
export function conversionOf(folder: string, path: string): { json: string; failure?: string } {
  try {
    return { json: JSON.stringify(convertAsset(folder, path)) };
  } catch (error) {
    const failure = messageOf(error);
    const problem = failure.replace(`Can't convert static/${path}: `, '').replace(/\.$/, '');
    return { json: JSON.stringify({ problem }), failure };
  }
}
