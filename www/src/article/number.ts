// `<ample-number>`: a number in the text that follows a widget. If it is a lever, it can be dragged.

import type { AmpleWidget } from '../element/element.js';
import type { Lever } from '../types.js';
import { update } from '../widget/dom.js';
import { afterKey, formatNumber, fromAxis, valueText } from '../widget/format.js';

/** How far a drag goes to cross a lever's whole range. */
const RANGE_PX = 360;

function makeDraggable(element: HTMLElement, widget: AmpleWidget, lever: Lever): void {
  const now = (): number => Number(widget.params?.[lever.name]);
  Object.assign(element, {
    role: 'slider',
    tabIndex: 0,
    ariaLabel: lever.label,
    ariaValueMin: String(lever.min),
    ariaValueMax: String(lever.max),
  });
  element.classList.add(`ink-${lever.ink}`);
  let start = { x: 0, value: 0 };
  element.addEventListener('pointerdown', (event) => {
    start = { x: event.clientX, value: now() };
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    const moved = ((event.clientX - start.x) / RANGE_PX) * (Number(lever.max) - Number(lever.min));
    const value = fromAxis(lever, start.value + moved);
    if (value !== now()) widget.setLever(lever.name, value);
  });
  element.addEventListener('keydown', (event) => {
    const next = event.altKey || event.metaKey ? undefined : afterKey(lever, now(), event.key);
    if (next === undefined) return;
    event.preventDefault();
    widget.setLever(lever.name, next);
  });
}

export function startNumber(element: HTMLElement): void {
  const { widget: id, lever: declared, value: name = '', decimals } = element.dataset;
  const widget = document.querySelector<AmpleWidget>(`ample-widget#${id}`);
  const lever: Lever | undefined = declared && JSON.parse(declared);
  widget?.addEventListener('update', () => {
    if (lever) {
      const value = Number(widget.params?.[lever.name]);
      if (!element.role) makeDraggable(element, widget, lever);
      update(element, 'textContent', valueText(lever, value));
      update(element, 'ariaValueText', element.textContent);
      update(element, 'ariaValueNow', String(value));
    } else {
      const value = widget.values?.[name];
      // Levers with no solution have no value, and the last one would now be wrong.
      const isKnown = typeof value === 'number' && widget.dataset.state !== 'error';
      if (widget.values) update(element, 'textContent', isKnown ? formatNumber(value, Number(decimals)) : '?');
    }
  });
}
