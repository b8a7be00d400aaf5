import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { writePng } from '@tickwork/sprite-gen/files';
import { checkByImport } from '../assets/declared-assets.ts';
import { UserError } from '../errors.ts';
import type { BuiltFiles } from '../files.ts';
import { attributeOf, HtmlPage, isLink, textIn } from '../project/html.ts';
import type { Project } from '../project/project.ts';
import { generatedIcon, iconOfSize, ownIcon } from './icons.ts';
import { serviceWorkerScript } from './service-worker.ts';

const MANIFEST = 'manifest.webmanifest';
const WORKER = 'service-worker.js';
const REGISTRATION = 'register-service-worker.js';
const ICON_SIDES = [192, 512];

/** Hosts read these, and don't serve them. */
const NOT_SERVED = /(^|\/)\.|^(_headers|_redirects|CNAME|web\.config)$/;

const REGISTRATION_SCRIPT = `(async () => {
  const upload = document.querySelector('meta[name="tickwork-upload"]').content;
  const registration = await navigator.serviceWorker.register('${WORKER}', { updateViaCache: 'none' });
  const update = () => registration.update().catch(() => {});
  addEventListener('online', update);
  document.addEventListener('visibilitychange', () => document.hidden || update());
  if (navigator.serviceWorker.controller) update();
  else (registration.active ?? registration.installing ?? registration.waiting).postMessage(upload);
})().catch((error) => console.warn('The game plays, but not offline:', error));
`;

const iconPath = (side: number): string => `icon-${side}.png`;
const hashOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('base64');

function manifestOf(name: string): string {
  const icons = ICON_SIDES.map((side) => ({
    src: iconPath(side),
    sizes: `${side}x${side}`,
    type: 'image/png',
  }));
  // It has no id, which would start from the site's root and be the same for each copy of the game there.
  const app = { name, start_url: './', scope: './', display: 'standalone' };
  return JSON.stringify({ ...app, background_color: '#000000', theme_color: '#000000', icons }, null, 2);
}

/** A page of the game's own has the title. The default page gets it from the game when it runs. */
async function titleOf({ root, gameFile }: Project, page: HtmlPage): Promise<string> {
  const element = page.elements.find(({ tagName }) => tagName === 'title');
  const title = gameFile && (await checkByImport(root, gameFile)).title;
  return title || (element && textIn(element).trim()) || basename(root);
}

/** Adds a manifest, icons and a service worker to a build. The game's own manifest and icons are kept. */
export async function makeInstallable(project: Project, built: BuiltFiles): Promise<BuiltFiles> {
  const taken = [WORKER, REGISTRATION].find((path) => path in built);
  if (taken)
    throw new UserError(`--installable writes ${taken}, and the game has such a file. Rename that one.`);
  const { 'index.html': html, ...files } = built;
  const page = new HtmlPage(new TextDecoder().decode(html));
  const title = await titleOf(project, page);
  const icon = ownIcon(join(project.root, 'static')) ?? generatedIcon(title);
  for (const side of ICON_SIDES) files[iconPath(side)] ??= writePng(iconOfSize(icon, side));
  files[REGISTRATION] = Buffer.from(REGISTRATION_SCRIPT);

  const noIcon = page.elements.find(
    (element) => isLink(element, 'icon') && attributeOf(element, 'href') === 'data:,',
  );
  if (noIcon) page.replace(noIcon, '');
  const lacks = (relation: string): boolean =>
    !page.elements.some((element) => element !== noIcon && isLink(element, relation));
  if (lacks('manifest')) files[MANIFEST] ??= Buffer.from(manifestOf(title));
  const links = Object.entries({ manifest: MANIFEST, icon: iconPath(192), 'apple-touch-icon': iconPath(192) })
    .filter(([relation]) => lacks(relation))
    .map(([relation, path]) => `<link rel="${relation}" href="${path}">\n`);

  const served = Object.entries(files).filter(([path]) => !NOT_SERVED.test(path));
  const hashes = Object.fromEntries(served.map(([path, bytes]) => [path, hashOf(bytes)]));
  const id = createHash('sha256').update(html).update(JSON.stringify(hashes)).digest('hex').slice(0, 16);
  page.openHeadWith(
    `<meta name="tickwork-upload" content="${id}">\n${links.join('')}<script defer src="${REGISTRATION}"></script>`,
  );
  const worker = serviceWorkerScript({ id, files: hashes });
  return { ...files, 'index.html': Buffer.from(String(page)), [WORKER]: Buffer.from(worker) };
}
