// The Markdown files in `www/pages/`.

import { readdirSync, readFileSync } from 'node:fs';
import { curled, fields } from './blocks.js';
import { lastMonth } from './library.js';

export interface Source {
  /** Its folder in the site, ending in a slash, or empty for the front page. */
  route: string;
  title: string;
  description: string;
  heading: string;
  /** Its place in the path through the articles, if it is one. */
  order: number | undefined;
  body: string;
}

export const pages: Source[] = readdirSync('www/pages').map((file) => {
  const text = readFileSync(`www/pages/${file}`, 'utf8')
    .replaceAll('\r', '')
    .replaceAll('date=latest', `date=${lastMonth}`);
  const [, front = '', body = ''] = /^---\n(.*?)\n---(.*)$/s.exec(text) ?? [];
  const { title, description, order } = fields(front);
  const heading = /^# (.*)$/m.exec(body)?.[1];
  if (!title || !description || !heading)
    throw new Error(`www/pages/${file} needs a title, a description and a heading.`);
  const route = file === 'index.md' ? '' : file.replace(/\.md$/, '/');
  return { route, title, description, heading: curled(heading), order: order ? Number(order) : undefined, body };
});

export const articles = pages.filter(({ order }) => order).sort((a, b) => (a.order ?? 0) - (b.order ?? 0));

/** The live widgets in a page's Markdown, each with any query that it opens at. */
export function widgetsIn(body: string): string[] {
  return [...body.matchAll(/^```widget\n(.+)$/gm)].map(([, id = '']) => id);
}

/** Every address is relative, so that the site works from any sub-path. */
export function rootFrom(route: string): string {
  return route.replace(/[^/]+/g, '..') || './';
}
