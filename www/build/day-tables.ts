// Tables of the trading day's fit to 2006.

import { readFileSync } from 'node:fs';
import { formatNumber } from '../src/widget/format.js';
import { type Html, html } from '../src/widget/html.js';
import { solve } from './library.js';
import { numbers, table } from './table.js';

export function year2006(): Html {
  const solution = solve('market-2006');
  const list = (...names: string[]): number[] => numbers(solution, ...names);
  const [data, paper] = [list('data_moments'), list('paper_moments')];
  const kinds = ['fast banks', 'medium banks', 'slow banks', 'GSEs'];
  const names = [
    'Mean rate, %',
    'Rise for $1 bn drained, bp',
    ...['Participation', 'Reallocation'].flatMap((moment) => kinds.map((kind) => `${moment} of ${kind}`)),
  ];
  const cell = (value: number | undefined): string => formatNumber(Number(value), 2);
  const moments = list('mean', 'liquidity_effect', 'participation', 'reallocation').map((ours, row) => [
    String(names[row]),
    row === 1 ? '1 to 3' : cell(data[row]),
    cell(paper[row]),
    cell(ours),
  ]);
  const real = list('real_percentiles', 'real_volume');
  const untargeted = ['1st percentile, %', '25th, %', 'Median, %', '75th, %', '99th, %', 'Volume, $ bn'];
  const others = list('percentiles', 'volume').map((ours, row) => [
    String(untargeted[row]),
    cell(real[row]),
    cell(ours),
  ]);
  return html`${table('Moments of 2006', ['A target of the fit', 'Data', 'The paper’s model', 'Ours'], moments)}
    ${table('Rates of 2006', ['Not a target', 'Data (brokered loans)', 'Ours'], others)}`;
}

export function balances2006(): Html {
  const fitted: Record<string, number[]> = JSON.parse(readFileSync('static/fit-2006.json', 'utf8'));
  const names = {
    opening_mean_bn: 'Mean opening balance',
    opening_sd_bn: 'Its standard deviation',
    payment_sd_bn: 'That of a day’s payments',
  };
  const rows = Object.entries(names).map(([key, name]) => [
    name,
    ...(fitted[key] ?? []).map((size) => formatNumber(size, 3)),
  ]);
  return table('Fitted for 2006', ['Fitted, $ bn each', 'Fast', 'Medium', 'Slow', 'GSE'], rows);
}
