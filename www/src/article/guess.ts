// `<ample-guess>`: shows the reader's guess, and holds it once the answer is open.

import { part } from '../widget/dom.js';
import { formatNumber, withUnit } from '../widget/format.js';

export function startGuess(element: HTMLElement): void {
  const slider = part<HTMLInputElement>(element, 'input');
  const answer = part<HTMLDetailsElement>(element, 'details');
  const show = (): void => {
    slider.ariaValueText = withUnit(formatNumber(slider.valueAsNumber, 0, 2), element.dataset.unit ?? '');
    slider.disabled = answer.open;
    part(element, 'output').textContent = `${answer.open ? 'You guessed' : 'Your guess:'} ${slider.ariaValueText}`;
  };
  slider.addEventListener('input', show);
  answer.addEventListener('toggle', show);
  show();
}
