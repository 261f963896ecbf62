import type { Html } from './html.js';

/** An element that the widget's own markup is known to hold. */
export function part<E extends Element = HTMLElement>(root: ParentNode, selector: string): E {
  const element = root.querySelector<E>(selector);
  if (!element) throw new Error(`The widget's markup has no ${selector}.`);
  return element;
}

const filled = new WeakMap<Element, string>();

/** Replaces an element's contents, unless they are the same: that would disturb a selection or a screen reader. */
export function fill(element: Element, markup: Html): void {
  if (filled.get(element) === markup.text) return;
  filled.set(element, markup.text);
  element.innerHTML = markup.text;
}
