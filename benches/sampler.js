// Measures the sampler as shipped, in Chromium, beside statsmodels on the same size of problem.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readData } from '../dist/api.js';
import { startSite } from '../tests/e2e/site.js';
import { installProbe } from './probe.js';
import { heading, row, summary } from './report.js';

const ROUNDS = 3;
const WEEKLY = ['WRESBAL.csv', 'EFFR.csv', 'TLAACBW027SBOG.csv', 'bank-assets-monthly.csv'];

function baseline() {
  const python = `${process.env.AMPLE_TARGET}/python/${process.platform === 'win32' ? 'Scripts' : 'bin'}/python`;
  return JSON.parse(execFileSync(python, ['benches/smoother.py'], { encoding: 'utf8' }));
}

/** Runs in the page: one chain of 3,400 days and 10 lags. It gives the time in jobs, the whole time and the memory. */
async function runChain(sweeps) {
  const { solve } = await import('../api.js');
  const { postMessage } = Worker.prototype;
  let jobsMs = 0;
  Worker.prototype.postMessage = function (task) {
    const sent = performance.now();
    if (task.kind === 'job')
      this.addEventListener('message', () => (jobsMs += performance.now() - sent), { once: true });
    postMessage.call(this, task);
  };
  const start = performance.now();
  await solve('elasticity', { sample: 'simulated', chains: 1, sweeps });
  return { sweepMs: jobsMs / sweeps, allMs: (performance.now() - start) / sweeps, bytes: probe.memoryBytes() };
}

/** Runs in the page: from the first call, with nothing loaded, to the first bands and to the end. */
async function runWeekly(data) {
  const start = performance.now();
  const { solve } = await import('../api.js');
  let firstMs;
  const onProgress = ({ values }) => {
    if (values.low) firstMs ??= performance.now() - start;
  };
  await solve('elasticity', {}, { data, onProgress });
  return [firstMs, performance.now() - start];
}

const site = await startSite();
try {
  const inNewPage = async (work, argument) => {
    const page = await site.newPage();
    await page.addInitScript(installProbe);
    await page.goto('glossary/');
    const result = await page.evaluate(work, argument);
    await page.context().close();
    return result;
  };
  const columns = ['statsmodels KFS', 'statsmodels CFA', 'Our whole sweep', 'Ratio', 'With its summaries'];
  heading('3,400 days and 10 lags, ms', ...columns);
  for (let round = 0; round < ROUNDS; round++) {
    const [{ kfs, cfa }, { sweepMs, allMs }] = [baseline(), await inNewPage(runChain, 3000)];
    row(...[kfs, cfa, sweepMs, Math.min(kfs, cfa) / sweepMs, allMs].map((number) => number.toFixed(1)));
  }
  heading('Wasm memory of all workers, for one chain', 'Sweeps', 'MB');
  for (const sweeps of [200, 1400, 8000]) row(sweeps, ((await inNewPage(runChain, sweeps)).bytes / 1e6).toFixed(0));

  const folder = process.env.AMPLE_DATA;
  if (folder) {
    const data = await readData(WEEKLY.map((name) => ({ name, bytes: readFileSync(`${folder}/${name}`) })));
    const times = [];
    for (let round = 0; round < 5; round++) times.push(await inNewPage(runWeekly, data));
    heading('Weekly data, four chains: median / 95th percentile, ms', 'First bands', 'Finished');
    row(summary(times.map(([first]) => first)), summary(times.map(([, all]) => all)));
  } else {
    console.log("\nSkipped weekly data: AMPLE_DATA does not name a folder of publishers' files.");
  }
} finally {
  await site.close();
}
