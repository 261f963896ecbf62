// The `<ample-widget>` element. It shows a widget's still markup at once, and then brings it to life.

import { stills } from 'ample:stills';
import { messageOf } from './errors.js';
import { fromQuery, type Scenario, toQuery, toScenario } from './levers.js';
import type { Dataset, Params, Solution, Value } from './types.js';
import { fill, part } from './widget/dom.js';
import { html } from './widget/html.js';
import { LiveWidget } from './widget/live.js';
import { items } from './widget/prose.js';
import { linkTo } from './widget/share.js';

/** Attributes that belong to HTML or to a framework. Any other is taken for a lever. */
const NOT_A_LEVER =
  /^(name|id|class|style|title|lang|dir|hidden|slot|part|role|tabindex|inert|translate|width|height|loading)$|^(data-|aria-|_)/;

/** Resolves when `element` is within a screen's height of being seen. */
function nearScreen(element: Element): Promise<void> {
  return new Promise((resolve) => {
    const onChange: IntersectionObserverCallback = (entries, observer) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      resolve();
    };
    new IntersectionObserver(onChange, { rootMargin: '100% 0px' }).observe(element);
  });
}

export class AmpleWidget extends HTMLElement {
  /** The query that Reset goes back to. If it is not set, Reset goes back to the attributes. */
  defaultQuery: string | undefined;
  /** Gives the address that Copy link copies for a query. If it is not set, that is the widget's own page. */
  linkTo: ((query: string) => string) | undefined;
  #data: Dataset | undefined;
  #widget: LiveWidget | undefined;
  /** The scenario while there is no live widget to hold it. */
  #pending: Scenario | undefined;
  /** Counts starts and stops, so that a start which was overtaken gives up. */
  #generation = 0;
  readonly #attributes = new MutationObserver((changes) => this.#onAttributes(changes));

  /** The scenario as a URL's query, without the question mark. Setting it replaces every lever and the pin. */
  get query(): string {
    return toQuery(this.#scenario());
  }

  set query(query: string) {
    this.#load(fromQuery(query));
  }

  /** Series from `readData` to solve on, in place of the site's. They stay in the browser, and no link holds them. */
  get data(): Dataset | undefined {
    return this.#data;
  }

  set data(data: Dataset | undefined) {
    this.#data = data;
    if (!this.isConnected) return;
    this.#stop();
    void this.#start();
  }

  /** Every lever's value, once the widget has started. */
  get params(): Params | undefined {
    return this.#widget?.params;
  }

  /** The values of the solution that is shown. They are final when `data-state` is `ready`. */
  get values(): Solution['values'] | undefined {
    return this.#widget?.values;
  }

  /** Moves one lever as a reader would. It does nothing until the widget has started. */
  setLever(name: string, value: Value): void {
    this.#widget?.set(name, value);
  }

  connectedCallback(): void {
    this.#attributes.observe(this, { attributes: true });
    void this.#start();
  }

  disconnectedCallback(): void {
    this.#attributes.disconnect();
    this.#stop();
  }

  #scenario(): Scenario {
    return this.#widget?.scenario ?? this.#pending ?? this.#fromAttributes();
  }

  #fromAttributes(): Scenario {
    const levers = [...this.attributes].filter(({ name }) => !NOT_A_LEVER.test(name));
    return toScenario(levers.map(({ name, value }) => [name, value]));
  }

  #load(scenario: Scenario): void {
    this.#pending = scenario;
    this.#widget?.load(scenario);
  }

  #onAttributes(changes: MutationRecord[]): void {
    const names = changes.map(({ attributeName }) => attributeName ?? '');
    if (names.includes('name')) {
      this.#stop();
      this.#pending = undefined;
      void this.#start();
    } else if (names.some((name) => !NOT_A_LEVER.test(name))) {
      this.#load(this.#fromAttributes());
    }
  }

  #stop(): void {
    this.#generation += 1;
    this.#pending = this.#widget?.scenario ?? this.#pending;
    this.#widget?.close();
    this.#widget = undefined;
  }

  async #start(): Promise<void> {
    const isFirst = this.#generation === 0;
    const generation = ++this.#generation;
    const id = this.getAttribute('name') ?? '';
    const shadow = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    this.dataset.state = 'solving';
    try {
      const loadStill = Object.hasOwn(stills, id) ? stills[id] : undefined;
      if (!loadStill) throw new Error(`There is no widget "${id}". The widgets are ${Object.keys(stills).join(', ')}.`);
      // The site's own pages arrive with the markup in place.
      if (!isFirst || !shadow.querySelector('.widget')) {
        shadow.replaceChildren();
        const still = await loadStill();
        if (generation !== this.#generation) return;
        shadow.innerHTML = still.default;
      }
      part(shadow, '.widget').classList.toggle('own', this.#data !== undefined);
      if (this.getAttribute('loading') === 'lazy') await nearScreen(this);
      if (generation !== this.#generation) return;
      const widget = await LiveWidget.start(part(shadow, '.widget'), id, this.#data, {
        onUpdate: (status) => {
          if (this.dataset.state !== status) this.dataset.state = status;
          this.dispatchEvent(new Event('update'));
        },
        onChange: () => this.dispatchEvent(new Event('change', { bubbles: true })),
        linkTo: (query) => this.linkTo?.(query) ?? linkTo(id, query),
        home: () => (this.defaultQuery === undefined ? this.#fromAttributes() : fromQuery(this.defaultQuery)),
      });
      if (generation !== this.#generation) return widget.close();
      const scenario = this.#scenario();
      this.#widget = widget;
      widget.load(scenario);
    } catch (error) {
      if (generation === this.#generation) this.#fail(shadow, messageOf(error), Object.hasOwn(stills, id));
    }
  }

  #fail(shadow: ShadowRoot, cause: string, isKnown: boolean): void {
    this.dataset.state = 'error';
    const problems = isKnown && shadow.querySelector('.problems');
    const why =
      'These figures show the default scenario and do not move, because the solvers need WebAssembly and could not start.';
    if (problems) fill(problems, items([`${why} ${cause}`]));
    else shadow.innerHTML = html`<p role="alert">Ample: ${cause}</p>`.text;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ample-widget': AmpleWidget;
  }
}

if (!customElements.get('ample-widget')) customElements.define('ample-widget', AmpleWidget);
