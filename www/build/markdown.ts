// Pages are Markdown, with `{{ facts }}` and three kinds of fenced block: `widget`, `figure` and `table`.

import MarkdownIt from 'markdown-it';
import { fromQuery, toQuery } from '../src/levers.js';
import { Html, html } from '../src/widget/html.js';
import { fact } from './facts.js';
import { solve } from './library.js';
import { stills } from './stills.js';
import { tables } from './tables.js';

type Fields = Record<string, string | undefined>;

/** Reads lines of `name: value`. */
export function fields(text: string): Fields {
  return Object.fromEntries([...text.matchAll(/^(\w+): ?(.*)$/gm)].map(([, name, value]) => [name, value]));
}

/** A widget's tag, with its markup already in a declarative shadow root. */
export function widgetTag(id: string, markups: Map<string, string>): Html {
  const markup = markups.get(id);
  if (markup === undefined) throw new Error(`There is no widget ${id}.`);
  return html`<ample-widget name="${id}" id="${id}" tabindex="-1"><template shadowrootmode="open">${new Html(markup)}</template></ample-widget>`;
}

/** One of a widget's figures at `to`, with `from` ghosted behind it, and a link that loads both. */
function figureBlock({ widget = 'market', figure: id, from, to = '', caption, link }: Fields): Html {
  const at = (query: string) => solve(widget, query).figures.find((figure) => figure.id === id);
  const [figure, pinned] = [at(to), from === undefined ? undefined : at(from)];
  if (!figure) throw new Error(`${widget} has no figure ${id}.`);
  const query = toQuery({
    levers: fromQuery(to).levers,
    pinned: from === undefined ? undefined : fromQuery(from).levers,
  });
  const width = figure.panel === 'side' ? 340 : 640;
  return html`<figure class="${figure.panel}">
    <div role="img" aria-label="${caption}">${stills({ ...figure, handle: null }, pinned, [width, 310], [340, 270])}</div>
    <figcaption>${caption} <span>${figure.subtitle}.</span>
      ${link && html`<a class="try" href="?${query}">${link}</a>`}</figcaption>
  </figure>`;
}

export function renderMarkdown(source: string, markups: Map<string, string>): Html {
  const markdown = new MarkdownIt({ html: true, typographer: true });
  const plainFence = markdown.renderer.rules.fence;
  const blocks: Record<string, (body: string) => Html | undefined> = {
    widget: (body) => widgetTag(body, markups),
    figure: (body) => figureBlock(fields(body)),
    table: (body) => tables[body]?.(),
  };
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info = '', content = '' } = tokens[index] ?? {};
    const block = blocks[info];
    if (!block) return plainFence?.(tokens, index, ...rest).replace('<pre>', '<pre tabindex="0">') ?? '';
    const markup = block(content.trim());
    if (!markup) throw new Error(`There is no ${info} called ${content.trim()}.`);
    return markup.text;
  };
  const solved = source.replace(/\{\{(.+?)\}\}/gs, (_, expression: string) => fact(expression));
  return new Html(markdown.render(solved.replace(/(?<=\d) (?=(bp|bn|tn)\b)/g, '\u00a0')));
}
