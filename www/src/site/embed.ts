// A widget's own page. In an iframe it reports to its host, and takes commands from it.

import type { AmpleWidget } from '../element/element.js';
import { toQuery, toScenario } from '../levers.js';
import { readQuery, splitAddress } from '../mend.js';
import { type Report, readCommand, type Status } from '../messages.js';
import { isOption, readOptions } from '../options.js';
import { part } from '../widget/dom.js';
import { Address } from './address.js';

/** The host can be anyone, and a report holds only what the reader sees on that host's page. */
function tell(report: Report): void {
  parent.postMessage(report, '*');
}

function reportHeight(): void {
  const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  if (height === 0) return;
  tell({ type: 'ample:height', height });
  // Canvas resizes an iframe on this.
  parent.postMessage({ subject: 'lti.frameResize', height }, '*');
}

function joinHost(widget: AmpleWidget, address: Address): void {
  let told = '';
  const report = (changed: boolean, isAsked = false): void => {
    const { id, query, params, values } = widget;
    const state = widget.dataset.state as Status;
    // A long solve updates many times, and the host needs only its start and its end.
    if (!changed && !isAsked && told === `${state} ${query}`) return;
    told = `${state} ${query}`;
    tell({
      type: 'ample:scenario',
      widget: id,
      query,
      state,
      params,
      values: state === 'ready' ? values : undefined,
      changed,
    });
  };
  widget.addEventListener('update', () => report(false));
  widget.addEventListener('change', () => report(true));
  addEventListener('message', ({ source, data }) => {
    const command = source === parent ? readCommand(data) : undefined;
    if (command === undefined) return;
    if (typeof command === 'string') return tell({ type: 'ample:refused', message: command });
    if (command.type === 'ample:move') return widget.setLever(command.lever, String(command.value));
    if (command.type === 'ample:set') {
      widget.query = command.query;
      address.soon();
    } else reportHeight();
    report(false, true);
  });
  // Its charts would otherwise follow the iframe's height, which follows them.
  document.body.classList.add('framed');
  new ResizeObserver(reportHeight).observe(document.documentElement);
}

export function startEmbed(): void {
  const widget = part<AmpleWidget>(document, 'ample-widget');
  const entries = readQuery(splitAddress(location)[0]);
  const options = entries.filter(isOption);
  for (const [name, text] of options) widget.setAttribute(name, text);
  document.documentElement.dataset.theme = readOptions(options).theme ?? 'auto';
  // Reset goes back to the scenario that the host's author chose.
  widget.defaultQuery = toQuery(toScenario(entries.filter((entry) => !isOption(entry))));
  const address = new Address([widget], null, options);
  // An iframe cannot see how near the screen it is, so that is left to its host's `loading="lazy"`.
  widget.setAttribute('loading', 'eager');
  if (parent !== self) joinHost(widget, address);
}
