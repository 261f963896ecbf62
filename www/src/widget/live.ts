// A widget brought to life: it joins the state to the controls, the solver and the charts.

import { Follower } from '../engine/follower.js';
import { allSolvers, frontSolvers, type Library } from '../engine/module.js';
import { openSession, type Session } from '../engine/session.js';
import { type Scenario, toLevers, toQuery } from '../levers.js';
import type { Dataset, Params, Solution, Value, Widget } from '../types.js';
import { Charts } from './charts.js';
import { Controls, type SetLever } from './controls.js';
import { fill, part, update } from './dom.js';
import { saveTable } from './download.js';
import { html } from './html.js';
import { addPlayer } from './player.js';
import { comparison, items, sentence, withLabels } from './prose.js';
import { copyLink } from './share.js';
import { siteData } from './site-data.js';
import { State } from './state.js';
import { loadFont } from './theme.js';

const ANNOUNCE_AFTER_MS = 600;

export type Status = 'solving' | 'ready' | 'error';

export interface Listener {
  /** The levers or the solution shown have changed. */
  onUpdate(status: Status): void;
  /** The reader has changed the scenario. */
  onChange(): void;
  /** The scenario that Reset goes back to. */
  home(): Scenario;
  /** The address that Copy link gives for a query. */
  linkTo(query: string): string;
}

export class LiveWidget {
  readonly #root: HTMLElement;
  readonly #state: State;
  readonly #listener: Listener;
  readonly #controls: Controls;
  readonly #charts: Charts;
  readonly #live: Follower;
  readonly #pinned: Follower;
  readonly #closed = new AbortController();
  /** The levers that each follower was last sent. */
  #sent: [live?: string, pinned?: string] = [];
  /** The still figures already show the defaults, so they stay until the live ones are as good. */
  #stillsServe: boolean;
  #announcement: ReturnType<typeof setTimeout> | undefined;

  /** Loads what a widget needs, and takes over its still markup at `root`. With `own` data it solves on that. */
  static async start(root: HTMLElement, id: string, own: Dataset | undefined, listener: Listener): Promise<LiveWidget> {
    // A page with other widgets needs the full module anyway, and should not download both.
    const isAlone = id === 'market' && !document.querySelector('ample-widget:not([name=market])');
    const solvers = isAlone ? frontSolvers : allSolvers;
    const [loaded] = await Promise.all([solvers.library(), loadFont()]);
    const widget = (loaded.declarations() as Widget[]).find((declared) => declared.id === id);
    if (!widget) throw new Error(`The solvers have no widget called ${id}.`);
    const data = own ?? (await siteData(widget));
    const [live, pinned] = await Promise.all([openSession(solvers, id, data), openSession(solvers, id, data)]);
    return new LiveWidget(root, widget, loaded, listener, [live, pinned]);
  }

  private constructor(
    root: HTMLElement,
    widget: Widget,
    loaded: Library,
    listener: Listener,
    [live, pinned]: [Session, Session],
  ) {
    this.#root = root;
    this.#stillsServe = !root.classList.contains('own');
    this.#listener = listener;
    this.#state = new State(widget, loaded);
    this.#live = new Follower(live, () => this.#showSolution());
    this.#pinned = new Follower(pinned, () => this.#showSolution());
    const set: SetLever = (name, value) => this.set(name, value);
    this.#controls = new Controls(root, widget, set);
    this.#charts = new Charts(root, loaded, widget.params, set, this.#closed.signal);

    const onClick = (selector: string, action: () => void): void =>
      root.querySelector(selector)?.addEventListener('click', action);
    onClick('[data-action=pin]', () => this.#act(() => this.#state.togglePin()));
    onClick('[data-action=reset]', () => this.#act(() => this.#state.load(listener.home())));
    onClick('[data-action=real]', () => this.#act(() => this.#state.replace(this.#state.month)));
    onClick('[data-action=copy]', () => void copyLink(root, listener.linkTo(toQuery(this.#state.shared))));
    onClick('[data-action=stop]', () => this.#stopOrResume());
    onClick('[data-action=download]', () => {
      if (this.#live.solution && this.#hasResult) saveTable(widget, this.#live.solution);
    });
    widget.presets.forEach(({ params }, index) => {
      onClick(`[data-preset="${index}"]`, () => this.#act(() => this.#state.replace(toLevers(params))));
    });
    const played = widget.params.find(({ playable }) => playable);
    if (played)
      addPlayer(part(root, '[data-action=play]'), played, () => this.params[played.name], set, this.#closed.signal);
    for (const fieldset of root.querySelectorAll('fieldset')) fieldset.disabled = false;
  }

  get scenario(): Scenario {
    return this.#state.scenario;
  }

  get params(): Params {
    return this.#state.params;
  }

  get values(): Solution['values'] | undefined {
    return this.#live.solution?.values;
  }

  set(name: string, value: Value): void {
    this.#act(() => this.#state.set(name, value));
  }

  load(scenario: Scenario): void {
    this.#state.load(scenario);
    this.#showState();
  }

  close(): void {
    this.#closed.abort();
    this.#live.close();
    this.#pinned.close();
  }

  /** Whether the solution that is shown is finished, and is for the present levers. */
  get #hasResult(): boolean {
    return this.#live.progress >= 1 && this.#live.error === undefined;
  }

  #stopOrResume(): void {
    if (this.#live.isStopped || this.#pinned.isStopped) this.#sent = [];
    else for (const follower of [this.#live, this.#pinned]) follower.stop();
    this.#showState();
  }

  #act(change: () => void): void {
    change();
    this.#showState();
    this.#listener.onChange();
  }

  #showState(): void {
    const { params, defaults, widget } = this.#state;
    const { levers, pinned } = this.#state.scenario;
    const sending: [string, string?] = [JSON.stringify(levers), JSON.stringify(pinned)];
    if (sending[0] !== this.#sent[0] || this.#live.error) this.#live.follow(levers);
    if (!pinned) this.#pinned.clear();
    else if (sending[1] !== this.#sent[1]) this.#pinned.follow(pinned);
    this.#sent = sending;
    this.#stillsServe &&= levers.length === 0 && !pinned;

    this.#controls.show(params, defaults);
    update(part(this.#root, '.link'), 'hidden', true);
    update(part(this.#root, '[data-action=pin]'), 'textContent', pinned ? 'Unpin' : 'Pin to compare');
    this.#root.classList.toggle('moved', this.#state.isMoved);
    widget.presets.forEach((preset, index) => {
      const chosen = Object.entries(preset.params).every(([name, value]) => params[name] === value);
      update(part(this.#root, `[data-preset="${index}"]`), 'ariaPressed', String(chosen));
    });
    this.#showSolution();
  }

  #showSolution(): void {
    if (this.#closed.signal.aborted) return;
    const root = this.#root;
    const { solution, error, progress } = this.#live;
    const pinned = this.#pinned.solution;
    const isStopped = this.#live.isStopped || this.#pinned.isStopped;
    const settled = [this.#live, this.#pinned].every((follower) => follower.progress >= 1 || follower.isStopped);
    update(part(root, '.refusal p'), 'textContent', withLabels(error ?? '', this.#state.widget.params));
    const faults = this.#pinned.error === undefined ? [] : [`Pinned scenario: ${this.#pinned.error}`];
    if (isStopped) faults.push('Stopped before the end. What is shown is unfinished, or is for earlier settings.');
    fill(part(root, '.problems'), items([...this.#state.problems, ...faults]));
    // A long solve can have nothing to show for a while, and the last picture must not pass for its answer.
    const isBehind = this.#state.widget.stoppable && JSON.stringify(solution?.params) !== JSON.stringify(this.params);
    root.classList.toggle('outdated', isBehind && !this.#stillsServe);
    root.classList.toggle('failed', error !== undefined);
    this.#showActions(settled, isStopped);
    const bar = part(root, '.progress');
    update(bar, 'hidden', settled);
    bar.style.scale = `${0.04 + 0.96 * progress} 1`;

    if (solution && (settled || !this.#stillsServe)) {
      this.#stillsServe = false;
      root.classList.add('solved');
      fill(part(root, '.sentence'), sentence(solution));
      fill(part(root, '.notes'), items(solution.notes));
      fill(part(root, '.comparison'), pinned ? comparison(this.#state.widget.params, pinned, solution) : html``);
      this.#controls.showHints(solution.hints);
      const picture = { figures: solution.figures, pinned: pinned?.figures ?? [], params: this.#state.params };
      // A widget that says it is ready has been drawn.
      this.#charts.show(picture, settled);
    }
    const status = settled ? (error ? 'error' : 'ready') : 'solving';
    this.#listener.onUpdate(status);
    this.#announce(status);
  }

  /** A button that is truly disabled would drop the keyboard's focus. */
  #showActions(settled: boolean, isStopped: boolean): void {
    const [stop, download] = ['stop', 'download'].map((action) => this.#root.querySelector(`[data-action=${action}]`));
    if (download) update(download, 'ariaDisabled', String(!this.#hasResult));
    if (!stop) return;
    const done =
      settled && !isStopped ? '' : ` (${Math.floor(100 * Math.min(this.#live.progress, this.#pinned.progress))}%)`;
    update(stop, 'textContent', `${isStopped ? 'Resume' : 'Stop'}${done}`);
    update(stop, 'ariaDisabled', String(done === ''));
  }

  /** Reads the result to a screen reader once the reader has stopped moving levers. */
  #announce(status: Status): void {
    clearTimeout(this.#announcement);
    if (status !== 'ready' || !this.#root.matches(':focus-within')) return;
    this.#announcement = setTimeout(() => {
      part(this.#root, '.announcer').textContent = part(this.#root, '.sentence').textContent;
    }, ANNOUNCE_AFTER_MS);
  }
}
