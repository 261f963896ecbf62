// Lever settings as text, which is how URLs, attributes and the solvers' checks all take them.

import { readQuery } from './mend.js';
import type { Params } from './types.js';

/** Names and text, in the order given. A name may repeat. */
export type Levers = [name: string, text: string][];

/** A query writes the pinned scenario's levers with this before their names. */
const PIN_PREFIX = 'pin.';
/** A query marks a pinned scenario that is all defaults with this bare name. */
const PIN = 'pin';

/** What a link restores. */
export interface Scenario {
  levers: Levers;
  pinned: Levers | undefined;
}

/** Settings as text. A list is separated by commas, and `undefined` is left out. */
export function toLevers(params: Params | Record<string, unknown>, comma = ','): Levers {
  return Object.entries(params)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, Array.isArray(value) ? value.join(comma) : String(value)]);
}

/** Splits the pinned scenario's levers from the live ones. */
export function toScenario(entries: Iterable<[string, string]>): Scenario {
  const scenario: Scenario = { levers: [], pinned: undefined };
  for (const [written, text] of entries) {
    // Attributes are often written with hyphens.
    const name = written.replace(/^pin-/, PIN_PREFIX).replaceAll('-', '_');
    if (name === PIN || name.startsWith(PIN_PREFIX)) {
      scenario.pinned ??= [];
      if (name !== PIN) scenario.pinned.push([name.slice(PIN_PREFIX.length), text]);
    } else {
      scenario.levers.push([name, text]);
    }
  }
  return scenario;
}

export function fromQuery(query: string): Scenario {
  return toScenario(readQuery(query));
}

/** A scenario as names and text, with the pinned levers after the live ones. */
export function toEntries({ levers, pinned }: Scenario): Levers {
  if (pinned?.length === 0) return [...levers, [PIN, '']];
  return [...levers, ...(pinned ?? []).map(([name, text]): [string, string] => [PIN_PREFIX + name, text])];
}

/** The query for a scenario, without its question mark. An article puts a `prefix` before each name. */
export function toQuery(scenario: Scenario, prefix = ''): string {
  const encode = (text: string): string => encodeURIComponent(text).replaceAll('%2C', ',');
  const write = ([name, text]: [string, string]): string =>
    prefix + encode(name) + (name === PIN ? '' : `=${encode(text)}`);
  return toEntries(scenario).map(write).join('&');
}
