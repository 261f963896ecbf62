// Writes `sw.js`, with the hash of every file that the site needs offline. It must run last.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { digest } from './assets.js';
import { constants, made, script } from './plugins.js';

/** What only other sites and programs use, and the large script that only saving a widget needs. */
const LEFT_OUT = /^cards\/|^assets\/(standalone|embedded)-|\.d\.ts$|^(embed\.js|package\.json|README\.md|404\.html)$/;

export async function writeServiceWorker(): Promise<void> {
  const paths = readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => statSync(`dist/${path}`).isFile() && !LEFT_OUT.test(path))
    .sort();
  const integrity = (path: string): string =>
    `sha256-${createHash('sha256')
      .update(readFileSync(`dist/${path}`))
      .digest('base64')}`;
  const files = Object.fromEntries(paths.map((path) => [path.replace(/(^|\/)index\.html$/, '$1'), integrity(path)]));
  const precache = constants({ files, version: digest(JSON.stringify(files)) });
  writeFileSync('dist/sw.js', await script('www/src/entries/service-worker.ts', [made({ precache })]));
}
