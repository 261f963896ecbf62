// The shipped wasm, run in Node. Every still figure and every number in the prose comes through it.

import { existsSync, readFileSync } from 'node:fs';
import { declarations, initSync, palettes, Session } from '../generated/widgets.js';
import { fromQuery } from '../src/levers.js';
import type { Dataset, Solution, Widget } from '../src/types.js';

export { svg } from '../generated/widgets.js';

initSync({ module: readFileSync('www/generated/widgets_bg.wasm') });

export const widgets: Widget[] = declarations();
export const [light, dark]: [Record<string, string>, Record<string, string>] = palettes();

/** The library shows its stored estimates for a dataset with this note, rather than making them again. */
const PUBLISHED = 'These are the series that the stored estimates were made from.';
const FOR_CHARTS = /^(effr|effr_p50|reserves|assets)$/;
const FOR_ESTIMATES = /^(effr|iorb|onrrp|reserves|assets|(h8_)?deposits|gdp|sofr.*|treasury_yield)$/;

/** What the pages need of the series that `cargo xtask data` stored, if it has been run. */
function loadSeries(): Record<'charts' | 'estimates', Dataset> | undefined {
  const path = 'data/series.json';
  if (!existsSync(path)) return undefined;
  const { series }: Dataset = JSON.parse(readFileSync(path, 'utf8'));
  const subset = (names: RegExp, from: string): Dataset => {
    const needed = Object.entries(series).filter(([name]) => names.test(name));
    const recent = needed.map(([name, { dates, values }]) => {
      const first = dates.filter((date) => date < from).length;
      return [name, { dates: dates.slice(first), values: values.slice(first) }];
    });
    return { series: Object.fromEntries(recent), notes: [PUBLISHED] };
  };
  return { charts: subset(FOR_CHARTS, '2009-12'), estimates: subset(FOR_ESTIMATES, '2008-10') };
}

export const series = loadSeries();

/** The last month of the built-in summary. */
export const lastMonth = String(widgets[0]?.params.find(({ name }) => name === 'date')?.max);

const sessions = new Map<string, Session>();

/** Solves a widget at the levers in `query`. With `isCheck`, one that can take long does only its first step. */
export function solve(id: string, query = '', isCheck = false): Solution {
  const widget = widgets.find((declared) => declared.id === id);
  const session = sessions.get(id) ?? new Session(id, widget?.table.length ? series?.estimates : series?.charts);
  sessions.set(id, session);
  for (;;) {
    const solution: Solution = session.step(fromQuery(query).levers);
    if (solution.progress >= 1 || (isCheck && widget?.stoppable)) return solution;
  }
}
