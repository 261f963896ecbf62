// TeX as MathML.

import temml from 'temml';
import { Html, html } from '../src/widget/html.js';

export function inlineMaths(tex: string): Html {
  return new Html(temml.renderToString(tex, { wrap: 'none', throwOnError: true }));
}

/** Temml puts each stretch that TeX would not break into a row. Only Firefox can break inside `<math>`, so each gets its own. */
function pieces(tex: string): Html {
  let depth = 0;
  const breakAfter = (tag: string, slash: string, at: number, whole: string): string => {
    depth += slash ? -1 : 1;
    return depth === 1 && whole.startsWith('</mrow><mrow', at) ? `${tag}</math><math>` : tag;
  };
  return new Html(temml.renderToString(tex, { wrap: 'tex', throwOnError: true }).replace(/<(\/?)[^>]*>/g, breakAfter));
}

/** An equation that breaks across a narrow screen's lines, first at `\qquad` and then at its operators. */
export function equation(tex: string): Html {
  const parts = tex.split('\\qquad').map((part) => html`<span>${pieces(part)}</span>`);
  return html`<div class="scroll equation" tabindex="0">${parts}</div>`;
}
