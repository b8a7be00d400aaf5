import { dirname } from 'node:path';
import { createServer, mergeConfig, searchForWorkspaceRoot } from 'vite';
import { serveAssets } from '../assets/serve-assets.ts';
import { messageOf, UserError } from '../errors.ts';
import { cliFolder, inRepository } from '../installation.ts';
import { serveStudio } from '../studio/serve-studio.ts';
import { developmentTools } from './development-tools.ts';
import { findProject, viteConfig } from './project.ts';

export interface DevOptions {
  port?: number;
  host?: boolean;
  base?: string;
}

/** Without this wait, Vite reads half-written files, and drops a save that follows another within 50 ms. */
const SETTLED = { stabilityThreshold: 20, pollInterval: 10 };

export async function serveGame(folder: string, { port, host, base }: DevOptions): Promise<void> {
  const project = findProject(folder);
  // A game elsewhere that is linked to the repository's packages loads the font from among them.
  const fs = inRepository ? { allow: [searchForWorkspaceRoot(project.root), dirname(cliFolder)] } : undefined;
  const config = mergeConfig(viteConfig(project), {
    base,
    plugins: [serveAssets(), developmentTools(project.root), serveStudio()],
    server: { port, host, strictPort: port !== undefined, watch: { awaitWriteFinish: SETTLED }, fs },
  });
  const server = await createServer(config).catch((error) => {
    throw new UserError(messageOf(error));
  });
  try {
    await server.listen();
  } catch (error) {
    await server.close();
    throw new UserError(`${messageOf(error)}. Choose another with --port.`);
  }
  const { local = [], network = [] } = server.resolvedUrls ?? {};
  console.log(`Playing at ${[...local, ...network].join(' and ')}\nF2 opens the inspector.`);
}
