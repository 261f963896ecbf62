// The link to a scenario, and copying it.

import { part } from './dom.js';

const CONFIRMATION_MS = 2000;

/** The page on Ample's own site that shows this scenario, wherever the widget is embedded. */
export function linkTo(widget: string, query: string): string {
  // Every script is served from the site's `assets/` folder.
  const site = new URL('../', import.meta.url);
  const url = new URL(widget === 'market' ? '' : `embed/${widget}/`, site);
  url.search = query;
  return url.href;
}

/** Copies `link`. Where the clipboard is out of reach, as in many iframes, it is shown selected instead. */
export async function copyLink(root: HTMLElement, link: string): Promise<void> {
  const button = part(root, '[data-action=copy]');
  try {
    await navigator.clipboard.writeText(link);
    button.textContent = 'Copied';
    part(root, '.announcer').textContent = 'The link is copied.';
    setTimeout(() => {
      button.textContent = 'Copy link';
    }, CONFIRMATION_MS);
  } catch {
    const field = part<HTMLInputElement>(root, '.link input');
    part(root, '.link').hidden = false;
    field.value = link;
    field.select();
  }
}
