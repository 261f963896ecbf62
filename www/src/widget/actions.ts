// The buttons that take a scenario away: Copy link, Share, and each chart's Data.

import type { Panel } from '../share/panel.js';
import type { Snapshot } from '../share/snapshot.js';
import { part } from './dom.js';

const CONFIRMATION_MS = 2000;

/** Copies `text`. Where the clipboard is out of reach, as in many iframes, it is shown selected instead. */
export async function copy(root: HTMLElement, button: HTMLElement, what: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
    part(root, '.announcer').textContent = `The ${what} is copied.`;
    setTimeout(() => {
      button.textContent = `Copy ${what}`;
    }, CONFIRMATION_MS);
  } catch {
    const field = part<HTMLInputElement>(root, '.link input');
    part(root, '.link').hidden = false;
    part(root, '.link span').textContent = `Copy this ${what}`;
    field.value = text;
    field.focus();
    field.select();
  }
}

/** Returns a function that brings an open panel up to date. */
export function addActions(root: HTMLElement, snapshot: () => Snapshot): () => void {
  const copyButton = part(root, '[data-action=copy]');
  copyButton.addEventListener('click', () => void copy(root, copyButton, 'link', snapshot().link ?? ''));
  let panel: Panel | undefined;
  for (const button of root.querySelectorAll<HTMLElement>('[data-action=share], [data-action=data]')) {
    button.addEventListener('click', async () => {
      try {
        const { Panel } = await import('../share/panel.js');
        panel ??= new Panel(root, snapshot);
        panel.toggle(button);
      } catch {
        part(root, '.panel').hidden = false;
        part(root, '.panel').textContent = 'The download failed. Check your connection, and load the page again.';
      }
    });
  }
  return () => panel?.refresh();
}
