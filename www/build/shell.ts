// The HTML around a page's content.

import { monthName } from '../src/widget/format.js';
import { type Html, html } from '../src/widget/html.js';
import type { Assets } from './bundle.js';
import { lastMonth } from './library.js';
import { articles } from './pages.js';

export interface Page {
  /** Its folder in the site, ending in a slash, or empty for the front page. */
  route: string;
  title: string;
  description: string;
  content: Html;
}

const RECENCY = `The built-in monthly data runs to ${monthName(lastMonth)}.`;
const MODULES = { front: /front\/widgets_bg/, widgets: /generated\/widgets_bg/ };

function head({ title, description, content }: Page, root: string, assets: Assets): Html {
  const [script, ...chunks] = assets.scripts;
  const shown = [...content.text.matchAll(/<ample-widget name="([\w-]+)"/g)].map(([, id]) => id);
  const solves = shown.length > 0 || content.text.includes('id="your-data"');
  const module = shown.length > 0 && shown.every((id) => id === 'market') ? 'front' : 'widgets';
  return html`<meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <meta name="description" content="${description}">
    <link rel="icon" href="${root}icon.svg" type="image/svg+xml">
    <link rel="stylesheet" href="${root}${assets.style}">
    <link rel="preload" href="${root}${assets.find(/inter-latin-400/)}" as="font" crossorigin>
    ${
      solves && [
        html`<link rel="preload" href="${root}${assets.find(MODULES[module])}" as="fetch" crossorigin>`,
        chunks.map((chunk) => html`<link rel="modulepreload" href="${root}${chunk}">`),
        html`<script type="module" src="${root}${script}"></script>`,
      ]
    }`;
}

/** Every address is relative, so that the site works from any sub-path. */
function rootFrom(route: string): string {
  return route.replace(/[^/]+/g, '..') || './';
}

/** An article also has room for notes on its address, and leads on to the next. */
function main({ route, content }: Page, root: string): Html {
  const place = articles.findIndex((article) => article.route === route);
  if (place < 0) return html`<main>${content}</main>`;
  const next = articles[place + 1];
  return html`<main class="article">
    <div role="alert"><ul class="strays"></ul></div>
    ${content}
    ${next && html`<p>Next: <a href="${root}${next.route}">${next.heading}</a></p>`}
  </main>`;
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
          <a href="${page.route && root}#articles">Articles</a> ${link('your-data/', 'Your data')} ${link('methods/', 'Methods')} ${link('reference/', 'Embed')}
        </nav>
      </header>
      ${main(page, root)}
      <footer>
        <p>Ample is open source and independent. It has no tie to the Federal Reserve or to the authors of the papers
          that it uses. It sets no cookies and makes no request to another site. ${RECENCY} ${link('glossary/', 'Glossary')}</p>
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
        <p class="source">From <a href="${root}" target="_blank" rel="noopener">Ample</a>. ${RECENCY}</p>
      </main>
    </body>
    </html>`;
}
