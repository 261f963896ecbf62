// Writes the site to `dist/`. xtask runs this from the repository's root, after it has built the wasm.

import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import type { Html } from '../src/widget/html.js';
import { widgetTag } from './blocks.js';
import { bundle } from './bundle.js';
import { widgets } from './library.js';
import { renderMarkdown } from './markdown.js';
import { pages } from './pages.js';
import { embedPage, sitePage } from './shell.js';
import { widgetMarkup } from './widget-markup.js';

function writePage(route: string, page: Html): void {
  mkdirSync(`dist/${route}`, { recursive: true });
  writeFileSync(`dist/${route}index.html`, page.text);
}

const markups = new Map(widgets.map((widget) => [widget.id, widgetMarkup(widget).text]));
const rendered = pages.map((page) => ({
  ...page,
  content: renderMarkdown(page.body, markups, page.order !== undefined),
}));

rmSync('dist', { recursive: true, force: true });
const assets = await bundle(markups);
for (const file of readdirSync('static')) copyFileSync(`static/${file}`, `dist/${file}`);
copyFileSync('LICENSE', 'dist/LICENSE');
for (const font of ['inter', 'source-serif-4']) {
  copyFileSync(`node_modules/@fontsource/${font}/LICENSE`, `dist/assets/${font}-LICENSE.txt`);
}
for (const page of rendered) writePage(page.route, sitePage(page, assets));
for (const { id, title, credit } of widgets) {
  const page = { route: `embed/${id}/`, title, description: credit, content: widgetTag(id, markups) };
  writePage(page.route, embedPage(page, assets));
}
