// `embed.js`, for other people's pages. It works as a classic script and as a module, and loads nothing more until a
// widget nears the screen.

import { runtime } from 'ample:release';
import { defineElement } from '../element/element.js';
import { onReports } from '../element/framed.js';
import type * as Runtime from '../element/runtime.js';
import { place } from '../place.js';

/** A module has no current script, and `import.meta` would stop this from being a classic one. */
function ownAddress(): string {
  if (document.currentScript instanceof HTMLScriptElement) return document.currentScript.src;
  return /https?:\/\/[^\s()]+?(?=:\d+:\d+)/.exec(new Error().stack ?? '')?.[0] ?? location.href;
}

const site = new URL('./', ownAddress()).href;
place.site = site;

let wasBlocked = false;
document.addEventListener('securitypolicyviolation', ({ blockedURI, disposition }) => {
  wasBlocked ||= disposition === 'enforce' && blockedURI.startsWith(new URL(site).origin) && !/woff2$/.test(blockedURI);
});

let loading: Promise<typeof Runtime> | undefined;
let failures = 0;

defineElement({
  load() {
    // A browser remembers a failed import, so each new try needs a new address.
    loading ??= import(`${site}${runtime}${failures ? `?try=${failures}` : ''}`).catch(() => {
      loading = undefined;
      failures += 1;
      throw new Error('The download failed. Check your connection.');
    });
    return loading;
  },
  async isRefused() {
    // A site that answers, but whose script did not load, has not allowed other origins to use it.
    const answers = !loading && (await fetch(site + runtime, { mode: 'no-cors' }).then(Boolean, () => false));
    // The policy's event comes a moment after the failure that it explains.
    await new Promise((resolve) => setTimeout(resolve, 50));
    return answers || wasBlocked;
  },
});

onReports(site, (report, from) => {
  if (report.type !== 'ample:height') return;
  for (const frame of document.querySelectorAll<HTMLIFrameElement>('iframe[data-ample-fit]')) {
    if (frame.contentWindow !== from) continue;
    const border = getComputedStyle(frame).boxSizing === 'border-box' ? frame.offsetHeight - frame.clientHeight : 0;
    frame.style.height = `${report.height + border}px`;
  }
});
