// `<ample-exercise>`: checks the reader's settings against its goals, with the widget's own solution.

import type { AmpleWidget } from '../element/element.js';
import { part } from '../widget/dom.js';
import { formatNumber } from '../widget/format.js';
import { html } from '../widget/html.js';
import { type Goal, judge } from './goals.js';

const WORDS = { low: 'which is too low', high: 'which is too high', met: 'which meets the goal' };

export function startExercise(element: HTMLElement): void {
  const widget = part<AmpleWidget>(element, 'ample-widget');
  const [outcome, goals] = [part(element, '.outcome'), JSON.parse(element.dataset.goals ?? '[]') as Goal[]];
  let isAsked = false;
  const check = (): void => {
    const { values, params, dataset } = widget;
    if (!isAsked || dataset.state === 'solving') return;
    isAsked = false;
    const results =
      dataset.state === 'ready' && values && params
        ? goals.map((goal) => ({ goal, ...judge(goal, values, params) }))
        : [];
    const isRight = results.length > 0 && results.every(({ verdict }) => verdict === 'met');
    const lines = results.map(({ goal, value, verdict }) =>
      verdict === 'missing'
        ? ` ${goal.label}: none at these settings.`
        : ` ${goal.label}: ${formatNumber(value, 0, Math.abs(value) < 1 ? 4 : 2)}, ${WORDS[verdict]}.`,
    );
    element.dataset.outcome = isRight ? 'right' : 'wrong';
    const after = isRight
      ? element.querySelector('.because')?.textContent
      : results.length === 0 && 'These settings have no solution.';
    outcome.innerHTML = html`<b>${isRight ? 'Right.' : 'Not yet.'}</b>${lines} ${after}`.text;
  };
  const [checkButton, showButton] = ['check', 'show'].map((action) =>
    part<HTMLButtonElement>(element, `[data-does=${action}]`),
  );
  checkButton?.addEventListener('click', () => {
    isAsked = true;
    check();
  });
  const clear = (): void => {
    outcome.replaceChildren();
    delete element.dataset.outcome;
  };
  showButton?.addEventListener('click', () => {
    clear();
    widget.query = element.dataset.answer ?? '';
    widget.scrollIntoView({ block: 'nearest' });
  });
  widget.addEventListener('update', check);
  widget.addEventListener('change', clear);
  for (const button of [checkButton, showButton]) if (button) button.disabled = false;
}
