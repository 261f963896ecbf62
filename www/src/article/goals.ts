// What an exercise asks of a solution. The build checks each answer with this, and the page checks the reader's.

import type { Params, Solution } from '../types.js';

export interface Goal {
  /** A value, or a lever. */
  name: string;
  /** Its item, if it is a list. */
  item?: number;
  low?: number;
  high?: number;
  label: string;
}

/** Reads `name low..high Its label`. Either end may be left out, and an item of a list is `name[3]`. */
export function readGoal(text: string): Goal {
  const [, name, item, low, high, label] =
    /^(\w+)(?:\[(-?\d+)\])? (-?\d+(?:\.\d+)?)?\.\.(-?\d+(?:\.\d+)?)? (.+)$/.exec(text) ?? [];
  if (!name || !label || !(low || high)) throw new Error(`"${text}" is not a goal: write name low..high Its label.`);
  const number = (part: string | undefined): number | undefined => (part === undefined ? undefined : Number(part));
  return { name, item: number(item), low: number(low), high: number(high), label };
}

/** The number that a goal is about, and whether it is too `low`, too `high`, or `met`. */
export function judge(
  { name, item, low = -Infinity, high = Infinity }: Goal,
  values: Solution['values'],
  params: Params,
): { value: number; verdict: 'low' | 'high' | 'met' | 'missing' } {
  const whole = values[name] ?? params[name];
  const value = Array.isArray(whole) && item !== undefined ? whole.at(item) : whole;
  if (typeof value !== 'number') return { value: Number.NaN, verdict: 'missing' };
  return { value, verdict: value < low ? 'low' : value > high ? 'high' : 'met' };
}
