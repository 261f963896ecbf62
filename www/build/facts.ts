// The numbers that the pages' prose quotes. Each is solved at build time, so none can go stale.

import { formatNumber } from '../src/widget/format.js';
import { solve } from './library.js';

/** One of a widget's values, written `widget?query name`. */
function value(reference: string): number {
  const [, id = '', query, name = ''] = /^([\w-]+)(?:\?(\S*))? (\w+)$/.exec(reference) ?? [];
  const { values, params } = solve(id, query);
  const found = values[name] ?? params[name];
  if (typeof found !== 'number') throw new Error(`"${reference}" is not a number that a widget gives.`);
  return found;
}

/**
 * Works out `market?reserves=1200 spread - market spread; 1`: one value or the difference of two, then its
 * decimal places. The prose says the direction in words, so a negative result is an error rather than a wrong
 * sentence. Write `0 - market spread` for a value that is below zero.
 */
export function fact(expression: string): string {
  const [sum = '', decimals = '0'] = expression.split(';').map((part) => part.trim());
  const [first = 0, second = 0] = sum.split(/\s+-\s+/).map((term) => (term === '0' ? 0 : value(term)));
  if (first < second) throw new Error(`The prose expects "${sum}" to be positive, but it is ${first - second}.`);
  return formatNumber(first - second, Number(decimals));
}
