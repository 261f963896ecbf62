// The HTML around a page's content.

import { type Html, html } from '../src/widget/html.js';
import type { Assets } from './bundle.js';

export interface Page {
  /** Its folder in the site, ending in a slash, or empty for the front page. */
  route: string;
  title: string;
  description: string;
  content: Html;
}

function head({ title, description, content }: Page, root: string, assets: Assets): Html {
  const [script, ...chunks] = assets.scripts;
  const solves = content.text.includes('<ample-widget ');
  const preload = (pattern: RegExp, as: string): Html =>
    html`<link rel="preload" href="${root}${assets.find(pattern)}" as="${as}" crossorigin>`;
  return html`<meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <meta name="description" content="${description}">
    <link rel="icon" href="${root}icon.svg" type="image/svg+xml">
    <link rel="stylesheet" href="${root}${assets.style}">
    ${preload(/inter-latin-400/, 'font')}
    ${
      solves && [
        preload(/widgets_bg.*wasm/, 'fetch'),
        chunks.map((chunk) => html`<link rel="modulepreload" href="${root}${chunk}">`),
        html`<script type="module" src="${root}${script}"></script>`,
      ]
    }`;
}

/** Every address is relative, so that the site works from any sub-path. */
function rootFrom(route: string): string {
  return route.replace(/[^/]+/g, '..') || './';
}

export function sitePage(page: Page, assets: Assets): Html {
  const root = rootFrom(page.route);
  const link = (route: string, label: string): Html =>
    html`<a href="${root}${route}"${route === page.route && html` aria-current="page"`}>${label}</a>`;
  return html`<!doctype html>
    <html lang="en">
    <head>${head(page, root, assets)}</head>
    <body>
      <header>
        <a class="name" href="${root}">Ample</a>
        <nav aria-label="Site">
          <a href="${page.route && root}#tour">Tour</a> ${link('methods/', 'Methods')} ${link('reference/', 'Embed')}
        </nav>
      </header>
      <main>${page.content}</main>
      <footer>
        <p>Ample is open source and independent. It has no tie to the Federal Reserve or to the authors of the papers
          that it uses. It sets no cookies and makes no request to another site.</p>
      </footer>
    </body>
    </html>`;
}

/** One widget and nothing else, for an iframe. */
export function embedPage(page: Page, assets: Assets): Html {
  const root = rootFrom(page.route);
  return html`<!doctype html>
    <html lang="en">
    <head>${head(page, root, assets)}</head>
    <body class="embed">
      <main>
        <h1>${page.title}</h1>
        ${page.content}
        <p class="source">From <a href="${root}" target="_blank" rel="noopener">Ample</a></p>
      </main>
    </body>
    </html>`;
}
