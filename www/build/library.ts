// The shipped wasm, run in Node. Every still figure and every number in the prose comes through it.

import { existsSync, readFileSync } from 'node:fs';
import { declarations, initSync, palettes, Session } from '../generated/widgets.js';
import { fromQuery } from '../src/levers.js';
import type { Dataset, Solution, Widget } from '../src/types.js';

export { svg } from '../generated/widgets.js';

initSync({ module: readFileSync('www/generated/widgets_bg.wasm') });

export const widgets: Widget[] = declarations();
export const [light, dark]: [Record<string, string>, Record<string, string>] = palettes();

/** What the front page needs of the series that `cargo xtask data` stored, if it has been run. */
function loadSeries(): Dataset | undefined {
  const path = 'data/series.json';
  if (!existsSync(path)) return undefined;
  const { series }: Dataset = JSON.parse(readFileSync(path, 'utf8'));
  const needed = Object.entries(series).filter(([name]) => ['effr', 'effr_p50', 'reserves', 'assets'].includes(name));
  const recent = needed.map(([name, { dates, values }]) => {
    const first = dates.filter((date) => date < '2009-12').length;
    return [name, { dates: dates.slice(first), values: values.slice(first) }];
  });
  return { series: Object.fromEntries(recent), notes: [] };
}

export const series = loadSeries();

const sessions = new Map<string, Session>();

/** Solves a widget at the levers in `query`. */
export function solve(id: string, query = ''): Solution {
  const session = sessions.get(id) ?? new Session(id, series);
  sessions.set(id, session);
  for (;;) {
    const solution: Solution = session.step(fromQuery(query).levers);
    if (solution.progress >= 1) return solution;
  }
}
