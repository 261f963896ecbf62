// Measures what an embed costs the page that holds it, and what the site keeps for use offline.

import { belowTheFold, gzipped } from '../tests/e2e/download.js';
import { DESKTOP, PHONE, serveBlog, settled, startSite } from '../tests/e2e/site.js';
import { heading, row } from './report.js';

const kilobytes = (bytes) => (bytes / 1000).toFixed(1);

const [site, blog] = [await startSite(), await serveBlog()];
try {
  heading(
    'One `market`, far down a page',
    'Embed',
    'Screen',
    'KB gzipped while it is far',
    'Once solved',
    'Layout shift',
  );
  for (const kind of ['none', 'iframe', 'element']) {
    for (const [name, screen] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
      const { waitingBytes, allBytes, shift } = await belowTheFold(site, blog, kind, screen);
      row(kind, name, kilobytes(waitingBytes), kilobytes(allBytes), shift.toFixed(4));
    }
  }

  const page = await site.newPage({ serviceWorkers: 'allow' });
  site.served.length = 0;
  await page.goto('./');
  await settled(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const files = [...new Set(site.served)];
  const bytes = files.reduce((sum, file) => sum + gzipped(file), 0);
  console.log(`\nKept for use offline: ${files.length} files, ${(bytes / 1e6).toFixed(1)} MB gzipped`);
} finally {
  await site.close();
  blog.close();
}
