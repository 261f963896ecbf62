// What every generated table is made with.

import type { Solution } from '../src/types.js';
import { type Html, html } from '../src/widget/html.js';

export function table(label: string, head: string[], rows: (string | Html)[][]): Html {
  return html`<div class="scroll" role="region" aria-label="${label}" tabindex="0"><table>
    <thead><tr>${head.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead>
    <tbody>${rows.map(([first, ...rest]) => html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

/** A solution's values of these names, as one list. */
export function numbers({ values }: Solution, ...names: string[]): number[] {
  return names.flatMap((name) => values[name] ?? []).map(Number);
}
