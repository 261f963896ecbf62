// Writes the site to `dist/`. xtask runs this from the repository's root, after it has built the wasm.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Html } from '../src/widget/html.js';
import { bundle } from './bundle.js';
import { widgets } from './library.js';
import { fields, renderMarkdown, widgetTag } from './markdown.js';
import { embedPage, sitePage } from './shell.js';
import { widgetMarkup } from './widget-markup.js';

function writePage(route: string, page: Html): void {
  mkdirSync(`dist/${route}`, { recursive: true });
  writeFileSync(`dist/${route}index.html`, page.text);
}

const markups = new Map(widgets.map((widget) => [widget.id, widgetMarkup(widget).text]));
const articles = readdirSync('www/pages').map((file) => {
  const [, front = '', body = ''] = /^---\r?\n(.*?)\n---(.*)$/s.exec(readFileSync(`www/pages/${file}`, 'utf8')) ?? [];
  const { title, description } = fields(front);
  if (!title || !description) throw new Error(`www/pages/${file} must open with its title and description.`);
  const route = file === 'index.md' ? '' : file.replace(/\.md$/, '/');
  return { route, title, description, content: renderMarkdown(body, markups) };
});

rmSync('dist', { recursive: true, force: true });
const assets = await bundle(markups);
for (const file of readdirSync('static')) copyFileSync(`static/${file}`, `dist/${file}`);
copyFileSync('LICENSE', 'dist/LICENSE');
for (const font of ['inter', 'source-serif-4']) {
  copyFileSync(`node_modules/@fontsource/${font}/LICENSE`, `dist/assets/${font}-LICENSE.txt`);
}
for (const page of articles) writePage(page.route, sitePage(page, assets));
for (const { id, title, credit } of widgets) {
  const page = { route: `embed/${id}/`, title, description: credit, content: widgetTag(id, markups) };
  writePage(page.route, embedPage(page, assets));
}
