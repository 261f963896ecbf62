// Measures the perturbation solver as shipped, in Chromium, beside Dynare on the same model.

import { execFileSync } from 'node:child_process';
import { startSite } from '../tests/e2e/site.js';
import { installProbe, timeSolves } from './probe.js';
import { heading, median, row, summary } from './report.js';

const ROUNDS = 3;

/** One third-order `stoch_simul`, with no responses, start-up or preprocessing. */
function dynareMs() {
  const printed = execFileSync('octave', ['--no-gui', 'tests/dynare/time.m'], { encoding: 'utf8', stdio: 'pipe' });
  return median(JSON.parse(printed.trim().split('\n').at(-1)).ms);
}

const site = await startSite();
try {
  const page = await site.newPage();
  await page.addInitScript(installProbe);
  await page.goto('methods/');
  const time = (levers) => page.evaluate(timeSolves, ['risk-averse-banks', levers]);
  heading('Two economies with their responses and charts, ms', 'Order', 'Median / 95th percentile');
  for (const order of [1, 2, 3]) row(order, summary(await time({ order })));

  // Banks that are neutral already need no second economy to be compared with.
  heading('The third order, ms', 'Dynare', 'Ours, one economy with its response and charts', 'Ratio');
  for (let round = 0; round < ROUNDS; round++) {
    const [theirs, ours] = [dynareMs(), median(await time({ risk_aversion: 0 }))];
    row(theirs.toFixed(0), ours.toFixed(1), (theirs / ours).toFixed(0));
  }
  console.log(`\nWasm memory at the end: ${((await page.evaluate(() => probe.memoryBytes())) / 1e6).toFixed(1)} MB`);
} finally {
  await site.close();
}
