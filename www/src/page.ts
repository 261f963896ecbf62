// Ample's own pages: the address bar and the page's widget follow each other.

import './element.js';

/** Safari throws after 100 calls to `replaceState` in half a minute. */
const WRITE_EVERY_MS = 350;

const widget = document.querySelector('ample-widget');
let timer: ReturnType<typeof setTimeout> | undefined;
/** The query that the widget and the address bar last agreed on. */
let agreed: string | undefined;

function readAddress(): void {
  // A jump to a heading keeps the query, and must not undo a move that is still to be written.
  if (!widget || location.search === agreed) return;
  clearTimeout(timer);
  timer = undefined;
  agreed = location.search;
  widget.query = agreed;
}

function writeAddress(): void {
  clearTimeout(timer);
  timer = undefined;
  const url = new URL(location.href);
  url.search = widget?.query ?? '';
  try {
    history.replaceState(history.state, '', url);
    agreed = location.search;
  } catch {
    // A sandboxed iframe may not change its address. The widget works regardless.
  }
}

/** A link in the text loads its scenario into the widget above, and Back returns to the text. */
function followScenarioLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest<HTMLAnchorElement>('a.try') : null;
  if (!widget || !link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (timer) writeAddress();
  history.pushState(null, '', link.href);
  readAddress();
  widget.focus({ preventScroll: true });
  widget.scrollIntoView();
}

readAddress();
// In an iframe, Reset goes back to the scenario that the host's author chose.
if (widget && document.body.classList.contains('embed')) widget.defaultQuery = location.search;
addEventListener('popstate', readAddress);
document.addEventListener('click', followScenarioLink);
widget?.addEventListener('change', () => {
  timer ??= setTimeout(writeAddress, WRITE_EVERY_MS);
});
