import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST, settled } from './site.js';

/** Each file that a first visit to the front page fetches up to its first solve, with its gzipped bytes. */
export async function firstDownload(site) {
  const page = await site.newPage();
  const earlier = site.served.length;
  await page.goto('./');
  await settled(page);
  await page.evaluate(() => document.fonts.ready);
  await page.context().close();
  const files = [...new Set(site.served.slice(earlier))];
  return files.map((file) => ({ file, bytes: gzipSync(readFileSync(join(DIST, file))).length }));
}
