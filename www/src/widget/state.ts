// A widget's scenario: its checked levers, the pinned ones, and what had to be mended to get them.

import { type Levers, type Scenario, toLevers } from '../levers.js';
import type { Params, Problem, Settings, Value, Widget } from '../types.js';

export function alwaysNamed(widget: Widget, params: Params): Levers {
  const named = widget.params.filter(({ kind, name }) => kind === 'month' || name === 'seed');
  return named.map(({ name }) => [name, String(params[name])]);
}

/** What some levers come to. */
export type Check = (levers: Levers) => Settings;

export class State {
  readonly widget: Widget;
  readonly #check: Check;
  #live: Settings;
  #pinned: Settings | undefined;
  /** Notes on the last thing that the reader wrote, if it could not be used as it stood. */
  problems: string[] = [];

  constructor(widget: Widget, check: Check) {
    this.widget = widget;
    this.#check = check;
    this.#live = this.#check([]);
  }

  /** Every lever's value. */
  get params(): Params {
    return this.#live.params;
  }

  /** The levers' values in the chosen month, if none were moved. */
  get defaults(): Params {
    return this.#check(this.month).params;
  }

  /** The chosen month alone, if the widget has one. */
  get month(): Levers {
    return this.#month(this.#live);
  }

  /** Whether any lever but the month differs from its default. */
  get isMoved(): boolean {
    return this.scenario.levers.some(([name]) => !this.month.some(([other]) => other === name));
  }

  /** The levers that differ from their defaults. */
  get scenario(): Scenario {
    return { levers: this.#changed(this.#live), pinned: this.#pinned && this.#changed(this.#pinned) };
  }

  /** The same, but always naming the month and the seed, so that a later release's defaults do not move it. */
  get shared(): Scenario {
    const named = (settings: Settings): Levers => [
      ...new Map([...alwaysNamed(this.widget, settings.params), ...this.#changed(settings)]),
    ];
    return { levers: named(this.#live), pinned: this.#pinned && named(this.#pinned) };
  }

  load({ levers, pinned }: Scenario): void {
    this.#live = this.#check(levers);
    this.#pinned = pinned && this.#check(pinned);
    const note = ({ cause, remedy }: Problem): string => `${cause} ${remedy}`;
    const ofPinned = this.#pinned?.problems.map((problem) => `Pinned scenario: ${note(problem)}`) ?? [];
    this.problems = [...this.#live.problems.map(note), ...ofPinned];
  }

  /** Moves one lever. A new month puts the others at its real levels, and text that means nothing changes nothing. */
  set(name: string, value: Value): void {
    const isMonth = this.widget.params.some((lever) => lever.name === name && lever.kind === 'month');
    const others = isMonth ? [] : this.scenario.levers.filter(([other]) => other !== name);
    const next = this.#check([...others, [name, String(value)]]);
    const [problem] = next.problems;
    if (!problem?.ignored) this.#live = next;
    this.problems = problem
      ? [`${problem.cause} ${problem.ignored ? 'The lever has not moved.' : problem.remedy}`]
      : [];
  }

  /** Changes the live levers to `levers`, and keeps the pin. */
  replace(levers: Levers): void {
    this.load({ levers, pinned: this.scenario.pinned });
  }

  togglePin(): void {
    this.#pinned = this.#pinned ? undefined : this.#live;
  }

  /** In the order that the widget declares them. */
  #changed({ changed }: Settings): Levers {
    return toLevers(Object.fromEntries(this.widget.params.map(({ name }) => [name, changed[name]])));
  }

  #month({ params }: Settings): Levers {
    return this.widget.params.filter(({ kind }) => kind === 'month').map(({ name }) => [name, String(params[name])]);
  }
}
