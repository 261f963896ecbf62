// The messages between an iframe and the page that holds it. Neither side trusts the other's.

import type { Params, Solution } from './types.js';

export type Status = 'solving' | 'ready' | 'error';

/** What an iframe tells its host. */
export type Report =
  | { type: 'ample:height'; height: number }
  | { type: 'ample:refused'; message: string }
  | {
      type: 'ample:scenario';
      widget: string;
      query: string;
      state: Status;
      params: Params | undefined;
      values: Solution['values'] | undefined;
      /** Whether the reader has changed the scenario since the last report. */
      changed: boolean;
    };

/** What a host asks of an iframe: a whole scenario, one lever moved, or a report. */
export type Command =
  | { type: 'ample:set'; query: string }
  | { type: 'ample:move'; lever: string; value: string | number | (string | number)[] }
  | { type: 'ample:get' };

const LONGEST_QUERY = 500_000;
const TALLEST_PX = 20_000;

function fieldsOf(data: unknown): Record<string, unknown> {
  return typeof data === 'object' && data !== null ? (data as Record<string, unknown>) : {};
}

/** A command, or why a message that is meant for Ample is not one. Other messages give nothing. */
export function readCommand(data: unknown): Command | string | undefined {
  const { type, query, lever, value } = fieldsOf(data);
  if (typeof type !== 'string' || !type.startsWith('ample:')) return undefined;
  if (type === 'ample:get') return { type };
  if (type === 'ample:set') {
    const isQuery = typeof query === 'string' && query.length <= LONGEST_QUERY;
    return isQuery ? { type, query } : `query must be text of at most ${LONGEST_QUERY} characters.`;
  }
  if (type !== 'ample:move') return 'type must be ample:set, ample:move or ample:get.';
  const isValue = [value].flat().every((item) => typeof item === 'string' || typeof item === 'number');
  return typeof lever === 'string' && isValue && String(value).length <= LONGEST_QUERY
    ? { type, lever, value: String(value) }
    : 'lever must be a name, and value a number, text or a list of them.';
}

export function readReport(data: unknown): Report | undefined {
  const { type, height, query, state } = fieldsOf(data);
  const isHeight = type === 'ample:height' && typeof height === 'number' && height > 0 && height <= TALLEST_PX;
  const isScenario =
    type === 'ample:scenario' && typeof query === 'string' && ['solving', 'ready', 'error'].includes(String(state));
  return isHeight || isScenario ? (data as Report) : undefined;
}
