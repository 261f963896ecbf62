// The teachers' page, whose exercises are checked by the solvers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { button, site, text } from './reader.js';

async function verdict(exercise) {
  await button(exercise, 'Check my answer').click();
  await exercise.locator('> .outcome b').waitFor();
  return text(exercise, '> .outcome');
}

test('every exercise is wrong at its start, and right at its answer', async () => {
  const page = await site.newPage();
  await page.goto('teaching/');
  const exercises = await page.locator('ample-exercise').all();
  assert.ok(exercises.length >= 12);
  for (const exercise of exercises) {
    assert.match(await verdict(exercise), /^Not yet\. .*which is too (low|high)/);
    assert.equal(await text(exercise, '.problems'), '');
    await exercise.getByText('An answer', { exact: true }).click();
    await button(exercise, 'Show it in the widget').click();
    assert.match(await verdict(exercise), /^Right\./);
  }
});

test('the rate can be brought into range with only the ON RRP, and overdoing it fails', async () => {
  const page = await site.newPage();
  await page.goto('teaching/#exercise-4');
  const exercise = page.locator('#exercise-4');
  await exercise.locator('[data-state=ready]').waitFor();
  const field = exercise.getByRole('spinbutton');
  for (const [spread, expected] of [
    [-5, /^Not yet.*meets the goal.*Lending.*too low/],
    [-22, /^Right.*A better fallback/],
  ]) {
    await field.fill(String(spread));
    await field.press('Enter');
    assert.match(await verdict(exercise), expected);
  }
  await button(exercise, 'Reset').click();
  assert.equal(await text(exercise, '> .outcome'), '');
  assert.equal(await field.inputValue(), '−50');
});
