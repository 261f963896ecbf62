// Tables that pages generate from the declarations and from the fit.

import { readFileSync } from 'node:fs';
import type { Value } from '../src/types.js';
import { formatNumber, monthName } from '../src/widget/format.js';
import { type Html, html } from '../src/widget/html.js';
import { signs, targets } from './bank-tables.js';
import { builder, gallery } from './gallery.js';
import { solve, widgets } from './library.js';
import { articles } from './pages.js';
import { glossary } from './references.js';
import { numbers, table } from './table.js';

interface Fit {
  shared: { opening_scale: number; payment_scale: number; meetings: number[]; leverage_share: number };
  eras: ({ first: string; last: string } & Record<
    'needed_pct' | 'active_share' | 'cost_bp' | 'gse_power' | 'gse_balance_bn',
    number
  >)[];
}

const fit: Fit = JSON.parse(readFileSync('static/fit.json', 'utf8'));

function written(value: Value): string {
  return typeof value === 'string'
    ? value
    : [value]
        .flat()
        .map((item) => (typeof item === 'string' ? item : formatNumber(item, 0, 2)))
        .join(', ') || 'none';
}

function reference(): Html {
  return html`${widgets.map(({ id, title, params }) => {
    const rows = params.map(({ name, help, min, max, unit, source, options, default: start }) => [
      html`<code>${name}</code>`,
      help,
      options.map((option) => option.name).join(', ') || `${written(min)} to ${written(max)} ${unit}`,
      `${written(start)} (${source})`,
    ]);
    return html`<h3 id="${id}"><code>${id}</code>: <a href="../embed/${id}/">${title}</a></h3>
      ${table(`Levers of ${id}`, ['Parameter', 'Meaning', 'Range', 'Default (source)'], rows)}
      <p>Its views: ${solve(id).figures.map((figure, place) => html`${place > 0 && ', '}<code>${figure.id}</code>`)}.</p>`;
  })}`;
}

function eras(): Html {
  const head = [
    'Era',
    'Needed reserves, % of assets',
    'Active share',
    'Borrowing cost, bp',
    'GSE power',
    'GSE balance, $ bn',
  ];
  const rows = fit.eras.map((era) => [
    `${monthName(era.first)} to ${monthName(era.last)}`,
    ...[era.needed_pct, era.active_share, era.cost_bp, era.gse_power, era.gse_balance_bn].map((number) =>
      formatNumber(number, 2),
    ),
  ]);
  return table('Fitted by era', head, rows);
}

function shared(): Html {
  const { meetings, opening_scale, payment_scale, leverage_share } = fit.shared;
  return table(
    'Fitted for all eras',
    ['Fitted for all eras', 'Value'],
    [
      ['Meetings a day: fast, medium and slow banks, and GSEs', written(meetings)],
      ['Scale of the spread of opening balances', written(opening_scale)],
      ['Scale of payment risk', written(payment_scale)],
      ['Share of the borrowing cost that SLR relief removes', written(leverage_share)],
    ],
  );
}

function folds(): Html {
  const all: Record<'model_bp' | 'logistic_bp', number[]>[] = JSON.parse(readFileSync('static/folds.json', 'utf8'));
  const head = [
    'Half-years left out',
    'Model, months used',
    'Model, left out',
    'Logistic, months used',
    'Logistic, left out',
  ];
  const rows = all.map(({ model_bp, logistic_bp }, fold) => [
    `Every third, from ${['January 2010', 'July 2010', 'January 2011'][fold]}`,
    ...[...model_bp, ...logistic_bp].map((miss) => `${formatNumber(miss, 2)}\u00a0bp`),
  ]);
  return table('Root mean squared error of the median rate', head, rows);
}

function year2006(): Html {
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

function balances2006(): Html {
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

function slopes(): Html {
  const list = (query: string, name: string): number[] => numbers(solve('elasticity', query), name);
  const columns = [list('', 'paper'), ...['', 'looseness=2', 'looseness=4'].map((query) => list(query, 'yearly'))];
  const cell = (slope: number | undefined, place: number): string =>
    slope === undefined ? 'none' : formatNumber(slope, place ? 2 : 1);
  const rows = list('', 'years').map((year, row) => [String(year), ...columns.map((column) => column[row]).map(cell)]);
  return table(
    'The slope by year',
    ['Slope, bp a point', 'Paper, daily', 'Ours, weekly', 'Twice the drift', 'Four times'],
    rows,
  );
}

function events(): Html {
  const options = widgets.find(({ id }) => id === 'event-study')?.params[0]?.options ?? [];
  const rows = options.flatMap(({ name, label }) =>
    [4, 8].flatMap((weeks) => {
      const solution = solve('event-study', `event=${name}&weeks=${weeks}`);
      const list = (value: string): number[] => numbers(solution, value);
      const isDaily = solution.values.dates === undefined;
      return list(isDaily && weeks > 4 ? '' : 'paper_periods').map((period, place) => [
        `${label}: ${isDaily ? 'day' : 'week'} ${period}`,
        formatNumber(Number(list('paper')[place]), 0, 2),
        ...['effect', 'se'].map((value) => formatNumber(Number(list(value)[period - 1]), 2)),
      ]);
    }),
  );
  return table('Event studies', ['Event (ON RRP as a share, others in bp)', 'Paper', 'Ours', 'Our error'], rows);
}

export const tables: Record<string, () => Html> = {
  reference,
  eras,
  shared,
  folds,
  year2006,
  balances2006,
  slopes,
  events,
  signs,
  targets,
  builder,
  gallery,
  glossary: () =>
    html`<dl>${[...glossary].map(([term, { meaning }]) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>`,
  articles: () =>
    html`<ol>${articles.map(({ route, heading, description }) => html`<li><a href="${route}">${heading}</a>: ${description}</li>`)}</ol>`,
};
