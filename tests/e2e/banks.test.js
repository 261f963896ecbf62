// The articles on banks: switches, the guess about 2008, refusals, and a reader's own premium.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { solve } from '../../dist/api.js';
import { addressIs, button, open, site, text } from './reader.js';
import { DIST, PHONE, settled } from './site.js';

const RANGES = readFileSync(`${DIST}/ranges.csv`, 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','));

test('a switch takes a shock out, by tap or by key, and a link and Reset restore it', async () => {
  const page = await open('embed/crisis-2008/?purchases=off', PHONE);
  const [demand, purchases] = ['Weak demand', 'Fed purchases'].map((name) => page.getByRole('switch', { name }));
  assert.deepEqual([await demand.isChecked(), await purchases.isChecked()], [true, false]);
  await demand.tap();
  await addressIs(page, '?demand=0&purchases=0');
  await page.locator('.sentence', { hasText: 'all loans have moved 0%' }).waitFor();
  await purchases.press('Space');
  await addressIs(page, '?demand=0');
  await button(page, 'Reset').click();
  await page.locator('.sentence', { hasText: 'all loans have moved −10%' }).waitFor();
  assert.equal(await demand.isChecked(), true);
  await assert.rejects(solve('crisis-2008', { demand: 0.5 }), /demand must be 0 for off or 1 for on/);
});

test('a guess about 2008 is scored only once it is made', async () => {
  const page = await open('embed/crisis-suspects/');
  assert.doesNotMatch(await text(page, '.sentence'), /of 4/);
  await page.getByLabel('Your guess').selectOption('equity');
  await page.locator('.sentence', { hasText: '3 of 4. It moves cash the wrong way' }).waitFor();
});

test('a shock with no equilibrium is explained, and the lever that it names mends it', async () => {
  const page = await open('embed/bank-shocks/?shock=iorb');
  await page.locator('input[name=lasting]').press('End');
  await settled(page, 'error');
  assert.match(await text(page, '.refusal'), /would grow for ever.*lower size or lasting/s);
  await page.locator('input[name=lasting]').press('Home');
  await settled(page);
  assert.equal(await page.locator('.plot.live:visible').count(), 4);
});

test('a pasted premium is regressed on the range', async () => {
  const page = await open('embed/premium-regression/');
  assert.equal(await page.getByLabel('Its first month').inputValue(), '2000-07-01');
  const field = page.getByLabel('Your premium');
  await field.fill(RANGES.map(([, range]) => (0.1 + 0.4 * range).toFixed(4)).join('\t'));
  await field.press('Enter');
  await page.locator('.sentence', { hasText: 'Over 188 months, each point of range goes with 0.40 points' }).waitFor();
});

test("FRED's file for the TED spread is enough for the regression", async () => {
  const page = await site.newPage();
  await page.goto('your-data/');
  const rows = RANGES.slice(0, 40).map(([month, range]) => `${month}-15,${(0.2 + 0.6 * range).toFixed(4)}`);
  const buffer = Buffer.from(['observation_date,TEDRATE', ...rows].join('\n'));
  await page.locator('#picker:enabled').setInputFiles({ name: 'TEDRATE.csv', mimeType: 'text/csv', buffer });
  await page.getByLabel('Estimator').selectOption('premium-regression');
  await page
    .locator('.estimate .sentence', { hasText: 'Over 40 months, each point of range goes with 0.60' })
    .waitFor();
});

test("a Taylor rule with many solutions is explained in the charts' place, and no lever moves", async () => {
  for (const screen of [{}, PHONE]) {
    const page = await open('embed/risk-averse-banks/', screen);
    const slider = page.locator('input[name=inflation_response]');
    await slider.focus();
    const [charts, before] = [await page.locator('.charts').boundingBox(), await slider.boundingBox()];
    await slider.press('Home');
    await settled(page, 'error');
    assert.match(await text(page, '.refusal'), /^Many paths fit.*Raise “Response to inflation”/s);
    assert.equal(await page.locator('.chart:visible, .sentence:visible').count(), 0);
    assert.equal((await page.locator('.refusal').boundingBox()).y, charts.y);
    assert.deepEqual(await slider.boundingBox(), before);
  }
});

test('the API solves the economy with fearful banks at each order', async () => {
  const output = async (order) => (await solve('risk-averse-banks', { shock: 'uncertainty', order })).values.output[0];
  assert.ok(Math.abs(await output(1)) + Math.abs(await output(2)) < 1e-9);
  assert.ok((await output(3)) < -0.1);
  await assert.rejects(solve('risk-averse-banks', { order: 4 }), /order/);
});
