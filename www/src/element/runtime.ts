// All that a widget needs once it is near the screen. Someone else's page loads it only then.

import { css, stills } from 'ample:stills';
import { download, once } from '../engine/module.js';
import type { Options } from '../options.js';
import { part } from '../widget/dom.js';
import { refit } from '../widget/fit.js';
import { present } from '../widget/present.js';
import { loadFont } from '../widget/theme.js';
import { adopt } from './sheets.js';

export { canSolveHere } from '../engine/probe.js';
export { LiveWidget } from '../widget/live.js';

/** A widget is stretched to the room that was held for it only if that is about its own height. */
const MOST_STRETCH = 0.25;
const FONT_WAIT_MS = 1500;

const fetchers = new Map<string, () => Promise<string>>();

/** A widget's markup at its defaults. It waits a little for the font, whose coming would move the text. */
export async function fetchStill(id: string): Promise<string> {
  const fetcher = fetchers.get(id) ?? once(async () => (await download(stills[id] ?? '')).text());
  fetchers.set(id, fetcher);
  const font = Promise.race([loadFont(), new Promise((resolve) => setTimeout(resolve, FONT_WAIT_MS))]);
  return (await Promise.all([fetcher(), font]))[0];
}

/** Puts `markup` in the place of whatever is in the shadow root. */
export function showStill(shadow: ShadowRoot, markup: string, options: Options, isDefault: boolean): void {
  const held = shadow.querySelector<HTMLElement>('.room')?.offsetHeight;
  adopt(shadow, css);
  shadow.innerHTML = markup;
  const root = part(shadow, '.widget');
  root.classList.toggle('veiled', !isDefault);
  present(root, options);
  const isFree = options.height === undefined && getComputedStyle(root).getPropertyValue('--ample-chart-height') === '';
  if (held && isFree && Math.abs(root.offsetHeight / held - 1) < MOST_STRETCH) root.dataset.held = String(held);
  refit(root);
}
