// Tables that set the two bank models beside their papers.

import { formatNumber } from '../src/widget/format.js';
import type { Html } from '../src/widget/html.js';
import { solve, widgets } from './library.js';
import { numbers, table } from './table.js';

export function signs(): Html {
  const options = widgets.find(({ id }) => id === 'crisis-suspects')?.params[0]?.options ?? [];
  const rows = options.flatMap(({ name, label }) => {
    const solution = solve('crisis-suspects', `suspect=${name}`);
    const [paper, ours] = [numbers(solution, 'paper'), numbers(solution, 'changes')];
    const cells = paper.map(
      (sign, place) => `${sign > 0 ? '↑' : '↓'}\u00a0${formatNumber(Number(ours[place]), 2, 2, true)}%`,
    );
    return cells.length > 0 ? [[label, ...cells]] : [];
  });
  return table(
    'The signs of Table 2',
    ['The paper’s arrow, and our figure', 'Loans', 'Cash', 'Dividends', 'Equity'],
    rows,
  );
}

const TARGETS: [name: string, decimals: number][] = [
  ['Window loans, % of those plus fed funds loans', 3],
  ['Window loans, % of deposits plus equity', 4],
  ['Fed funds rate, %', 2],
  ['Loans, % of assets', 1],
  ['Loan premium, bp', 0],
  ['Deposit rate, % (ours after inflation)', 2],
  ['Households’ share of bonds', 2],
  ['Deposits over equity', 1],
];
const PARAMETERS: [name: string, value: string][] = [
  ['Efficiency', 'efficiency'],
  ['Withdrawal risk', 'withdrawal_risk'],
  ['Discount factor, a month', 'discount_factor'],
];

export function targets(): Html {
  const [real, nominal] = [solve('loan-calibration'), solve('loan-calibration', 'deposit_rate=0')];
  const papers = (name: string, place: number): string => formatNumber(Number(numbers(real, name)[place]), 0, 4);
  const ours = (name: string, place: number, decimals: number): string[] =>
    [real, nominal].map((solution) => formatNumber(Number(numbers(solution, name)[place]), decimals));
  const rows = [
    ...TARGETS.map(([name, decimals], place) => [name, papers('targets', place), ...ours('moments', place, decimals)]),
    ...PARAMETERS.map(([name, value], place) => [name, papers('paper', place), ...ours(value, 0, 4)]),
  ];
  return table(
    'The 2022 calibration',
    ['Target or parameter', 'Paper', 'Ours, if 2% is real', 'If it is nominal'],
    rows,
  );
}
