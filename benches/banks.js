// Measures the two bank models in Chromium, from a call to its finished solution with its charts.

import { startSite } from '../tests/e2e/site.js';
import { installProbe, timeSolves } from './probe.js';
import { heading, row, summary } from './report.js';

const each = (widget, shocks) => shocks.map((shock) => [`Transition: ${shock}`, widget, { shock }]);

const CASES = [
  ['No solver (baseline)', 'liquidity-yields', {}],
  ['Steady state', 'bank-portfolio', {}],
  ['Two stationary equilibria, limit binding', 'loan-market', { iorb: 2 }],
  ['Two stationary equilibria, limit slack', 'loan-market', { iorb: -1, deposit_rate: 2 }],
  ...each('bank-shocks', ['equity', 'capital', 'run', 'freeze', 'demand', 'window', 'iorb', 'purchases']),
  ['Transition: long loans', 'bank-shocks', { maturity: 0.5 }],
  ['Transition: limit slack', 'bank-shocks', { shock: 'demand', size: 200, deposit_rate: 1 }],
  ['Transition: 400 quarters', 'bank-shocks', { shock: 'iorb', persistence: 0.95 }],
  ['Transition: all seven shocks', 'crisis-2008', {}],
  ...each('policy-path', ['iorb', 'window', 'withdrawals', 'freeze', 'demand', 'equity']),
  ['Transition: permanent, limit slack', 'policy-path', { size: -100, lasting: 100, deposit_rate: 2 }],
  ['Two transitions', 'open-market', {}],
];

const site = await startSite();
try {
  const page = await site.newPage();
  await page.addInitScript(installProbe);
  await page.goto('methods/');
  await page.evaluate(timeSolves, ['liquidity-yields', {}]);
  heading('The bank models, ms', 'Case', 'Widget', 'Median / 95th percentile');
  for (const [name, widget, levers] of CASES)
    row(name, widget, summary(await page.evaluate(timeSolves, [widget, levers])));
  console.log(`\nWasm memory at the end: ${((await page.evaluate(() => probe.memoryBytes())) / 1e6).toFixed(1)} MB`);
} finally {
  await site.close();
}
