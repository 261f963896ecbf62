// The numbers that the pages' prose quotes. Each is solved at build time, so none can go stale.

import { formatNumber, monthName } from '../src/widget/format.js';
import { solve } from './library.js';

/** One of a widget's values, written `widget?query name`. An item of a list is `name[0]`, or `name[-1]` for the last. */
function value(reference: string): number | string {
  const [, id = '', query, name = '', place] = /^([\w-]+)(?:\?(\S*))? (\w+)(?:\[(-?\d+)\])?$/.exec(reference) ?? [];
  const { values, params } = solve(id, query);
  const whole = values[name] ?? params[name];
  const found = Array.isArray(whole) && place !== undefined ? whole.at(Number(place)) : whole;
  if (found === undefined || Array.isArray(found))
    throw new Error(`"${reference}" is not a value that a widget gives.`);
  return found;
}

/**
 * Works out `market?reserves=1200 spread - market spread; 1`: one value or the difference of two, then its
 * decimal places. The prose says the direction in words, so a negative result is an error rather than a wrong
 * sentence. Write `0 - market spread` for a value that is below zero, or end with `; signed` to print the sign.
 * A day is written as its month.
 */
export function fact(expression: string): string {
  const [sum = '', decimals = '0', signed] = expression.split(';').map((part) => part.trim());
  const [first = 0, second = 0] = sum.split(/\s+-\s+/).map((term) => (term === '0' ? 0 : value(term)));
  if (typeof first === 'string') return /^\d{4}-/.test(first) ? monthName(first.slice(0, 7)) : first;
  const result = first - Number(second);
  if (!(signed || result >= 0)) throw new Error(`The prose expects "${sum}" to be positive, but it is ${result}.`);
  return formatNumber(result, Number(decimals), Number(decimals), signed !== undefined);
}
