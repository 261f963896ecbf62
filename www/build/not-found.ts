// `404.html`, which most static hosts show for any missing address. It can be shown at any depth, so it loads no file.

import { Html, html } from '../src/widget/html.js';
import { published } from './assets.js';
import { widgets } from './library.js';
import { pages } from './pages.js';
import { constants, made, script } from './plugins.js';

export async function notFoundPage(): Promise<Html> {
  const routes = [
    ...widgets.map(({ id }) => `embed/${id}`),
    ...pages.map(({ route }) => route.slice(0, -1)).filter(Boolean),
  ];
  const mender = await script('www/src/entries/not-found.ts', [made({ routes: constants({ routes }) })]);
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark">
      <link rel="icon" href="data:,">
      <title>Not found · Ample</title>
    </head>
    <body><main>
      <h1>There is no such page or widget</h1>
      ${published && html`<p><a href="${published}">Go to Ample’s front page.</a></p>`}
      <p>A widget’s address ends in <code>embed/</code> and one of these names: ${widgets.map(({ id }) => id).join(', ')}.</p>
    </main><script>${new Html(mender)}</script></body>
    </html>`;
}
