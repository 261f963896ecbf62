// Tables that pages generate from the declarations and from the fit.

import { readFileSync } from 'node:fs';
import type { Value } from '../src/types.js';
import { formatNumber, monthName } from '../src/widget/format.js';
import { type Html, html } from '../src/widget/html.js';
import { widgets } from './library.js';

interface Fit {
  shared: { opening_scale: number; payment_scale: number; meetings: number[]; leverage_share: number };
  eras: ({ first: string; last: string } & Record<
    'needed_pct' | 'active_share' | 'cost_bp' | 'gse_power' | 'gse_balance_bn',
    number
  >)[];
}

const fit: Fit = JSON.parse(readFileSync('static/fit.json', 'utf8'));

function table(label: string, head: string[], rows: (string | Html)[][]): Html {
  return html`<div class="scroll" role="region" aria-label="${label}" tabindex="0"><table>
    <thead><tr>${head.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead>
    <tbody>${rows.map(([first, ...rest]) => html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

function written(value: Value): string {
  return typeof value === 'string'
    ? value
    : [value]
        .flat()
        .map((number) => formatNumber(number, 0, 2))
        .join(', ');
}

function reference(): Html {
  return html`${widgets.map(({ id, title, params }) => {
    const rows = params.map(({ name, help, min, max, unit, source, default: start }) => [
      html`<code>${name}</code>`,
      help,
      `${written(min)} to ${written(max)} ${unit}`,
      `${written(start)} (${source})`,
    ]);
    return html`<h3 id="${id}"><code>${id}</code>: <a href="../embed/${id}/">${title}</a></h3>
      ${table(`Levers of ${id}`, ['Parameter', 'Meaning', 'Range', 'Default (source)'], rows)}`;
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

export const tables: Record<string, () => Html> = { reference, eras, shared };
