// Style sheets, with the colours that the Rust palette declares.

import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { dark, light } from './library.js';

/** Defines a variable for each ink on `selector`. A host page overrides one as `--ample-<ink>`. */
export function paletteCss(selector: string): string {
  const variables = (palette: Record<string, string>): string =>
    Object.entries(palette)
      .map(([ink, colour]) => `--${ink}: var(--ample-${ink}, ${colour});`)
      .join('');
  // Plotters writes light colours into the still figures, and these rules make them follow the theme.
  const uses = Object.entries(light).map(
    ([ink, colour]) => `.ink-${ink} { --ink: var(--${ink}); }
      .still [fill="${colour.toUpperCase()}"] { fill: var(--${ink}); }
      .still [stroke="${colour.toUpperCase()}"] { stroke: var(--${ink}); }`,
  );
  return `${selector} { color-scheme: light; ${variables(light)} }
    @media screen and (prefers-color-scheme: dark) { ${selector} { color-scheme: dark; ${variables(dark)} } }
    ${uses.join('')}`;
}

const widgetSheets = ['widget', 'controls', 'charts', 'layout'].map((name) =>
  readFileSync(`www/styles/${name}.css`, 'utf8'),
);

/** All that a widget's shadow root needs. */
export const widgetCss = transformSync(paletteCss('.widget') + widgetSheets.join(''), {
  loader: 'css',
  minify: true,
}).code;
