// The iframe and the element, in somebody else's page on another origin.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { widgets } from '../../dist/api.js';
import { button, lever, open, site, text, type } from './reader.js';
import { listen, settleAll, settled } from './site.js';

let hostMarkup = '';
const blog = await listen((_, response) =>
  response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<!doctype html><title>A blog</title>${hostMarkup}`),
);
after(() => blog.close());

async function host(markup) {
  hostMarkup = markup;
  const page = await site.newPage();
  await page.goto(`${blog.origin}/post?id=7`);
  return page;
}

const script = `<script src="${site.url}embed.js"></script>`;

test('an iframe takes a scenario, and Reset goes back to it', async () => {
  const page = await host(`<iframe src="${site.url}embed/market/?reserves=1400" width="1000" height="1050"></iframe>`);
  const frame = page.frameLocator('iframe');
  await settled(frame);
  await type(frame, 'reserves', 2000);
  await button(frame, 'Reset').click();
  await settled(frame);
  assert.match(await text(frame, '.sentence'), /^With \$1,400 bn/);
});

test("the element follows its attributes, reports changes, and leaves the host's address alone", async () => {
  const page = await host(`${script}<ample-widget name="market" reserves="1400" class="wide"></ample-widget>`);
  const element = page.locator('ample-widget');
  await settled(page);
  assert.equal(await text(page, '.problems'), '');
  assert.match(await text(page, '.sentence'), /^With \$1,400 bn/);
  await element.evaluate((widget) => widget.setAttribute('date', '2020-10'));
  assert.deepEqual([await lever(page, 'reserves'), await lever(page, 'slr')], [1400, 100]);
  await element.evaluate((widget) => widget.addEventListener('change', () => (document.title = widget.query)));
  await type(page, 'slr', 50);
  assert.equal(await page.title(), 'date=2020-10&reserves=1400&slr=50');
  assert.equal(page.url(), `${blog.origin}/post?id=7`);

  await element.evaluate((widget) => document.body.appendChild(document.createElement('div')).append(widget));
  await settled(page);
  assert.equal(await lever(page, 'slr'), 50);
});

test('every widget draws on one page, from one download and a few workers', async () => {
  const ids = (await widgets()).map(({ id }) => id);
  const tags = ['market', ...ids].map((id) => `<ample-widget name="${id}"></ample-widget>`);
  site.served.length = 0;
  const page = await host(script.replace('src', 'type="module" src') + tags.join(''));
  await settleAll(page);
  assert.equal(await page.locator('.plot:not(.live)').count(), 0);
  assert.equal(site.served.filter((file) => file.endsWith('.wasm')).length, 1);
  assert.ok(page.workers().length <= 4);
});

test('a wrong widget name or attribute is named', async () => {
  const page = await host(`${script}<ample-widget name="<i>markets"></ample-widget>
    <ample-widget name="market" reserve="1400"></ample-widget>`);
  await settled(page, 'error');
  await settled(page);
  assert.match(await page.getByRole('alert').first().innerText(), /no widget "<i>markets". The widgets are market/);
  assert.match(await text(page, '.problems'), /did you mean reserves/);
});

test('the front page, with its small module, can still be given another widget or call the API', async () => {
  const page = await open('');
  const count = await page.evaluate(async () => {
    document.body.insertAdjacentHTML('afterbegin', '<ample-widget name="bargain"></ample-widget>');
    return (await (await import('./api.js')).widgets()).length;
  });
  assert.equal(count, (await widgets()).length);
  await page.locator('[name=bargain][data-state=ready]').waitFor();
});
