// Every page: accessible, whole, private and light.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import axe from 'axe-core';
import { firstDownload } from './download.js';
import { open, pictures, site } from './reader.js';
import { DESKTOP, DIST, PHONE, settleAll } from './site.js';

const routes = readdirSync(DIST, { recursive: true })
  .filter((file) => file.endsWith('index.html'))
  .map((file) => `./${file.replaceAll('\\', '/').replace('index.html', '')}`);

for (const [name, options] of [
  ['a light desktop', DESKTOP],
  ['a dark phone', { ...PHONE, colorScheme: 'dark' }],
]) {
  test(`on ${name}, every page passes axe, fits the width and stays on its own origin`, async () => {
    const page = await site.newPage(options);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    // The articles hold the other widgets, so their iframe pages would only repeat the wait.
    const distinct = routes.filter(
      (route) => !route.includes('embed/') || /market\/|trading-day|bank-portfolio|-fit/.test(route),
    );
    for (const route of [...distinct, './?reserves=900&pin&iorb=x']) {
      await page.goto(route);
      await settleAll(page);
      await page.evaluate(() => {
        for (const fold of document.querySelectorAll('main details')) fold.open = true;
        scrollTo(0, 0);
      });
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => axe.run());
      const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      assert.deepEqual(faults, [], route);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width, route);
    }
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(site.url)),
      [],
    );
    assert.deepEqual([site.missing, await page.context().cookies()], [[], []]);
  });
}

test('every link within the site leads somewhere', async () => {
  const page = await site.newPage({ javaScriptEnabled: false });
  const links = new Set();
  for (const route of routes) {
    await page.goto(route);
    for (const link of await page.locator('a').evaluateAll((all) => all.map(({ href }) => href))) links.add(link);
  }
  const own = [...links].filter((link) => link.startsWith(site.url));
  assert.ok(own.length > 10);
  for (const link of own) {
    const response = await fetch(link);
    const { hash } = new URL(link);
    assert.ok(response.ok && (!hash || (await response.text()).includes(`id="${hash.slice(1)}"`)), link);
  }
});

test("charts are drawn at the screen's full resolution, and follow the theme", async () => {
  const page = await open('', PHONE);
  const ratios = await page
    .locator('canvas')
    .evaluateAll((all) => all.map((canvas) => canvas.width / canvas.clientWidth));
  assert.deepEqual(ratios.map(Math.round), [3, 3, 3, 3]);
  const light = await pictures(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await pictures(await open('', { ...PHONE, colorScheme: 'dark' }));
  assert.ok(String(dark) !== String(light));
  assert.ok(String(await pictures(page)) === String(dark));
});

test('the front page needs at most 450 KB gzipped to solve, and not the file readers', async () => {
  const files = await firstDownload(site);
  const bytes = files.reduce((sum, file) => sum + file.bytes, 0);
  assert.ok(bytes <= 450_000, JSON.stringify({ bytes, files }));
  assert.deepEqual(
    files.filter(({ file }) => file.includes('reader')),
    [],
  );
});
