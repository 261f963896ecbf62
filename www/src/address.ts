// The address bar and a page's widgets follow each other. In an article, each widget's name is before its levers'.

import type { AmpleWidget } from './element.js';
import { fromQuery, toQuery } from './levers.js';
import { fill } from './widget/dom.js';
import { items } from './widget/prose.js';

/** Safari throws after 100 calls to `replaceState` in half a minute. */
const WRITE_EVERY_MS = 350;

export class Address {
  readonly #widgets: AmpleWidget[];
  /** Where an article notes parameters that belong to none of its widgets. Other pages have none. */
  readonly #strays: Element | null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The query that the widgets and the address bar last agreed on. */
  #agreed: string | undefined;

  constructor(widgets: AmpleWidget[], strays: Element | null) {
    this.#widgets = widgets;
    this.#strays = strays;
    this.#read();
    addEventListener('popstate', () => this.#read());
    for (const widget of widgets) {
      widget.addEventListener('change', () => {
        this.#timer ??= setTimeout(() => this.#write(), WRITE_EVERY_MS);
      });
      if (strays) widget.linkTo = (query) => `${this.#urlWith(widget, query).href.split('#')[0]}#${widget.id}`;
    }
  }

  /** Loads the scenario of a link into the widget that it names, so that Back undoes it. */
  follow(link: URL): AmpleWidget | undefined {
    const widget = this.#widgets.find(({ id }) => `#${id}` === link.hash) ?? this.#widgets[0];
    if (!widget) return undefined;
    if (this.#timer) this.#write();
    history.pushState(null, '', this.#urlWith(widget, this.#queryOf(widget, link.search)));
    this.#read();
    return widget;
  }

  #prefix(widget: AmpleWidget): string {
    return this.#strays ? `${widget.id}.` : '';
  }

  #queryOf(widget: AmpleWidget, search: string): string {
    const prefix = this.#prefix(widget);
    const own = [...new URLSearchParams(search)].filter(([name]) => name.startsWith(prefix));
    return String(new URLSearchParams(own.map(([name, text]) => [name.slice(prefix.length), text])));
  }

  /** This page's address for its widgets as they stand, or with one of them at `query`. */
  #urlWith(changed?: AmpleWidget, query = ''): URL {
    const url = new URL(location.href);
    url.search = this.#widgets
      .map((widget) => toQuery(fromQuery(widget === changed ? query : widget.query), this.#prefix(widget)))
      .filter((part) => part !== '')
      .join('&');
    return url;
  }

  #read(): void {
    // A jump to a heading keeps the query, and must not undo a move that is still to be written.
    if (location.search === this.#agreed) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#agreed = location.search;
    for (const widget of this.#widgets) widget.query = this.#queryOf(widget, location.search);
    const isStray = (name: string): boolean => !this.#widgets.some((widget) => name.startsWith(this.#prefix(widget)));
    const names = this.#widgets.map(({ id }) => id).join(', ');
    const notes = [...new URLSearchParams(location.search).keys()]
      .filter(isStray)
      .map((name) => `"${name}" was ignored. Here a parameter is written widget.lever, and the widgets are ${names}.`);
    if (this.#strays) fill(this.#strays, items(notes));
  }

  #write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      history.replaceState(history.state, '', this.#urlWith());
      this.#agreed = location.search;
    } catch {
      // A sandboxed iframe may not change its address. The widget works regardless.
    }
  }
}
