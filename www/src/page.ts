// Ample's own pages: joins the widgets to the address bar and to the text around them.

import './element.js';
import { Address } from './address.js';
import { startGuess } from './article/guess.js';
import { startNumber } from './article/number.js';

const widgets = [...document.querySelectorAll('ample-widget')];
const address = new Address(widgets, document.querySelector('.strays'));

// In an iframe, Reset goes back to the scenario that the host's author chose.
if (widgets[0] && document.body.classList.contains('embed')) widgets[0].defaultQuery = location.search;
document.querySelectorAll<HTMLElement>('ample-number').forEach(startNumber);
document.querySelectorAll<HTMLElement>('ample-guess').forEach(startGuess);

const yourData = document.getElementById('your-data');
if (yourData) void import('./data/page.js').then(({ startYourData }) => startYourData(yourData));

document.addEventListener('click', (event) => {
  const link = event.target instanceof Element ? event.target.closest<HTMLAnchorElement>('a.try') : null;
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const widget = address.follow(new URL(link.href));
  widget?.focus({ preventScroll: true });
  widget?.scrollIntoView();
});
