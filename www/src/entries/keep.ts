// Every page of the site but an iframe's: keeps the site for use offline, and readies the page for printing.

/** The download for later must not compete with what the reader is waiting for. */
const QUIET_MS = 2000;

function keep(): void {
  const isBusy = [...document.querySelectorAll('ample-widget:not([data-state=ready], [data-state=error])')].some(
    (widget) => widget.getBoundingClientRect().top < innerHeight && widget.getBoundingClientRect().bottom > 0,
  );
  if (isBusy) setTimeout(keep, QUIET_MS);
  // Where that is not allowed, as in some private windows, the site still works online.
  else navigator.serviceWorker.register(new URL('../sw.js', import.meta.url)).catch(() => undefined);
}

const savesData = (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
if (self === top && 'serviceWorker' in navigator && !savesData)
  addEventListener('load', () => setTimeout(keep, QUIET_MS));

// Paper cannot be unfolded. Answers stay shut, so that a page can be handed out.
let unfolded: HTMLDetailsElement[] = [];
addEventListener('beforeprint', () => {
  unfolded = [...document.querySelectorAll<HTMLDetailsElement>('main > details:not([open])')];
  for (const fold of unfolded) fold.open = true;
});
addEventListener('afterprint', () => {
  for (const fold of unfolded) fold.open = false;
});
