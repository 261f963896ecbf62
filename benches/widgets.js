// Measures every widget in Chromium, from a call to its finished solution, and the paper's resolution.

import { startSite } from '../tests/e2e/site.js';
import { installProbe } from './probe.js';
import { heading, row, summary } from './report.js';

/** Runs in the page. It moves each open slider a little way from its default, until it has used its time. */
async function timeWidgets() {
  const { solve, widgets } = await import('../api.js');
  const results = [];
  for (const { id, params } of await widgets()) {
    const timed = async (levers) => {
      const start = performance.now();
      await solve(id, levers);
      return performance.now() - start;
    };
    const [first, moves] = [await timed({}), []];
    for (const { name, kind, step, min, max, choices, default: start } of params.filter(({ folded }) => !folded)) {
      for (
        let notches = 1;
        notches <= 8 && !['month', 'choice', 'days', 'sample'].includes(kind) && !(moves.at(-1) > 2000);
        notches++
      ) {
        const number = start + notches * step <= max ? start + notches * step : Math.max(min, start - notches * step);
        moves.push(await timed({ [name]: kind === 'sequence' ? Array(notches).fill(choices[1]) : number }));
      }
    }
    results.push({ id, first, moves });
  }
  return results;
}

async function timePapersResolution() {
  const { solve } = await import('../api.js');
  const economy = {
    meetings: [24, 2, 0.5, 3],
    cost: [5, 0, 5, 0],
    opening_mean: [40, 8, 0.5, 3],
    opening_sd: [20, 10, 0.6, 1],
    payment_sd: [15, 4, 0.2, 0],
  };
  const start = performance.now();
  await solve('trading-day', { ...economy, grid: 155, steps: 800 });
  return [performance.now() - start, probe.memoryBytes()];
}

const site = await startSite();
try {
  const inNewPage = async (work) => {
    const page = await site.newPage();
    await page.addInitScript(installProbe);
    await page.goto('methods/');
    return page.evaluate(work);
  };
  heading('To a finished solution, ms', 'Widget', 'First', 'A move: median / 95th percentile');
  for (const { id, first, moves } of await inNewPage(timeWidgets))
    row(id, first.toFixed(0), moves.length ? summary(moves) : '');
  const [ms, bytes] = await inNewPage(timePapersResolution);
  console.log(`\nThe paper's 155 by 800 in wasm: ${ms.toFixed(0)} ms and ${(bytes / 1e6).toFixed(0)} MB`);
} finally {
  await site.close();
}
