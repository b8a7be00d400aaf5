import { win32 } from 'node:path';

/** What sh, cmd.exe and PowerShell all take as it is, without quotes and within double ones. */
const PLAIN = /^[\w./-]+$/;
const SPECIAL_IN_QUOTES = /["$`\\![\]“”„]/;

function changeFolder(folder: string, platform: string, current: string): string[] {
  const isWindows = platform === 'win32';
  const path = (isWindows ? folder.replaceAll('\\', '/') : folder).replace(/^[-~]/, './$&');
  // The cd of cmd.exe stays on its drive.
  const drive = (place: string): string => win32.parse(win32.resolve(current, place)).root.toLowerCase();
  const command = isWindows && drive(folder) !== drive('.') ? 'pushd' : 'cd';
  if (PLAIN.test(path)) return [`${command} ${path}`];
  if (!SPECIAL_IN_QUOTES.test(path)) return [`${command} "${path}"`];
  if (!isWindows) return [`cd '${path.replaceAll("'", "'\\''")}'`];
  return [`${command} "${path}"`, `  (in PowerShell: cd -LiteralPath '${path.replace(/['‘’]/g, '$&$&')}')`];
}

/** The commands that start a new game: one on a line, since PowerShell 5 has no `&&`. */
export function nextSteps(
  folder: string,
  platform: string = process.platform,
  current = process.cwd(),
): string[] {
  const isHere = /^\.[\\/]?$/.test(folder);
  return [...(isHere ? [] : changeFolder(folder, platform, current)), 'npm install', 'npm run dev'];
}
