// Tables of the fed funds and repo markets: their fitted numbers, and their forward record.

import { readFileSync } from 'node:fs';
import { formatNumber, monthName } from '../src/widget/format.js';
import type { Html } from '../src/widget/html.js';
import { solve } from './library.js';
import { numbers, table } from './table.js';

interface Parameter {
  from: string;
  meaning: string;
  /** Its bounds and first guess, unless it is another value of a number that has them. */
  bounds: [number, number] | null;
  guess: number | null;
  value: number;
  range: [number, number];
  /** The share of the prior's standard deviation that the data removes. An assumed number has none. */
  narrowing: number | null;
}

const all: Parameter[] = JSON.parse(readFileSync('static/market-parameters.json', 'utf8'));

/** To two significant digits, or to a whole number. */
function short(value: number): string {
  return Math.abs(value) >= 10 ? formatNumber(value, 0) : formatNumber(Number(value.toPrecision(2)), 0, 4);
}

function span(ends: [number, number] | null): string {
  return ends?.map(short).join(' to ') ?? '';
}

function setBy({ narrowing }: Parameter): string {
  return Number(narrowing) >= 2 / 3 ? 'The data' : Number(narrowing) >= 1 / 3 ? 'Both' : 'Our prior';
}

export function fitted(): Html {
  const rows = all
    .filter(({ bounds, narrowing }) => bounds && narrowing !== null)
    .map((own) => [
      own.meaning,
      short(own.value),
      span(own.range),
      setBy(own),
      `${short(Number(own.guess))} (${span(own.bounds)})`,
    ]);
  return table('Fitted from September 2014', ['Fitted', 'Value', '90% range', 'Set by', 'Guess (bounds)'], rows);
}

export function ruleChanges(): Html {
  const rows = all
    .filter(({ bounds }) => !bounds)
    .sort((a, b) => a.from.localeCompare(b.from))
    .map((own) => [own.meaning, monthName(own.from), short(own.value), span(own.range), setBy(own)]);
  return table('Values under other rules', ['Under another rule', 'From', 'Value', '90% range', 'Set by'], rows);
}

export function assumed(): Html {
  const rows = all.filter(({ narrowing }) => narrowing === null).map((own) => [own.meaning, short(own.value)]);
  return table('Assumed', ['Assumed', 'Value'], rows);
}

export function forward(): Html {
  const head = [
    'Months ahead',
    'Fed funds: model',
    'No change',
    'Line',
    'SOFR: model',
    'No change',
    'Line',
    'Range held',
    'Its width',
  ];
  const errors = ['', 'repo_'].flatMap((market) =>
    ['', 'no_change_', 'regression_'].map((method) => `${market}${method}rmse`),
  );
  const rows = [1, 3, 6, 12].map((horizon) => {
    const solution = solve('track-record', `horizon=${horizon}`);
    const [coverage = 0, width = 0] = numbers(solution, 'coverage', 'width');
    const misses = numbers(solution, ...errors).map((miss) => formatNumber(miss, 1, 1));
    return [String(horizon), ...misses, `${formatNumber(coverage, 0)}%`, formatNumber(width, 1, 1)];
  });
  return table('Root mean squared errors from 2021, in bp', head, rows);
}
