// The picture that a social site shows for a link: the page's heading, over its first widget's chart.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { html } from '../src/widget/html.js';
import { digest } from './assets.js';
import { fontFile } from './fonts.js';
import { light, solve } from './library.js';
import { picture } from './stills.js';

export const CARD = { width: 1200, height: 630 };
/** Drawing one is slow, so each is kept under the hash of its SVG. */
const KEPT = 'www/generated/cards';

await initWasm(readFileSync('node_modules/@resvg/resvg-wasm/index_bg.wasm'));
const fontBuffers = ([400, 600] as const).map((weight) => readFileSync(fontFile('inter', weight)));

export interface Card {
  /** Its path from the site's root. */
  path: string;
  /** What it shows. */
  words: string;
}

export function writeCard(name: string, heading: string, widget: string): Card {
  const [id = '', query] = widget.split('?');
  const [figure] = solve(id, query).figures;
  if (!figure) throw new Error(`${widget} has no figure for a card.`);
  // It is laid out at half its size, so that the chart's own text is large enough for a preview.
  const svg = html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 315" font-family="Inter">
    <rect width="600" height="315" fill="${light.paper}"/><rect width="600" height="5" fill="${light.reserves}"/>
    <text x="24" y="44" font-size="${Math.min(26, 860 / heading.length)}" font-weight="600" fill="${light.text}">${heading}</text>
    <text x="576" y="44" font-size="16" font-weight="600" text-anchor="end" fill="${light.reserves}">Ample</text>
    <text x="24" y="66" font-size="12" fill="${light.muted}">${figure.subtitle}</text>
    <g transform="translate(24 70)">${picture({ ...figure, handle: null }, [552, 236])}</g></svg>`.text;
  const kept = `${KEPT}/${digest(svg)}.png`;
  for (const folder of [KEPT, 'dist/cards']) mkdirSync(folder, { recursive: true });
  if (!existsSync(kept))
    writeFileSync(
      kept,
      new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: 'width', value: CARD.width } }).render().asPng(),
    );
  const path = `cards/${name}.png`;
  writeFileSync(`dist/${path}`, readFileSync(kept));
  return { path, words: `A chart: ${figure.title || figure.subtitle}` };
}
