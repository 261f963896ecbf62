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

/** Sets a property only if that changes it. Even an idle write to the DOM can cost a layout. */
export function update<T, Key extends keyof T>(target: T, key: Key, value: T[Key]): void {
  if (target[key] !== value) target[key] = value;
}
