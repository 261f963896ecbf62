// The shipped wasm, run in Node. Every still figure and every number in the prose comes through it.

import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { declarations, initSync, palettes, Session } from '../generated/widgets.js';
import { fromQuery } from '../src/levers.js';
import type { Dataset, Solution, Widget } from '../src/types.js';
import { digest, MODULES } from './assets.js';

export { svg } from '../generated/widgets.js';

const module = readFileSync(MODULES.widgets);
initSync({ module });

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

/** A solution depends only on its levers, the module and the data, so those of the last build may still hold. */
const KEPT = 'www/generated/solutions.bin';
const basis = `${process.version} ${digest(module)} ${digest(JSON.stringify(series ?? {}))}\n`;
const kept = existsSync(KEPT) ? readFileSync(KEPT) : Buffer.of();
const holds = kept.subarray(0, basis.length).toString() === basis;
const solutions: Map<string, Solution> = holds ? deserialize(kept.subarray(basis.length)) : new Map();

export function keepSolutions(): void {
  writeFileSync(`${KEPT}.part`, Buffer.concat([Buffer.from(basis), serialize(solutions)]));
  renameSync(`${KEPT}.part`, KEPT);
}

/** Solves a widget at the levers in `query`. With `isCheck`, one that can take long does only its first step. */
export function solve(id: string, query = '', isCheck = false): Solution {
  const widget = widgets.find((declared) => declared.id === id);
  const isBrief = isCheck && widget?.stoppable === true;
  const key = `${id}?${query} ${isBrief}`;
  const session = sessions.get(id) ?? new Session(id, widget?.table.length ? series?.estimates : series?.charts);
  sessions.set(id, session);
  let solution = solutions.get(key);
  while (!solution || (solution.progress < 1 && !isBrief)) solution = session.step(fromQuery(query).levers) as Solution;
  solutions.set(key, solution);
  return solution;
}
