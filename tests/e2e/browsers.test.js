// The main flows in Firefox and WebKit. The other files go deeper, in Chromium.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { solve } from '../../dist/api.js';
import { browsers, until } from './browsers.js';
import { STRICT, serveBlog, serveSite } from './site.js';

/** WebKit's driver reports no errors and runs nothing before a page's scripts, so each page is served with this. */
function watch() {
  Object.assign(globalThis, { thrown: [], violated: [], heard: [] });
  addEventListener('error', ({ message }) => thrown.push(message));
  addEventListener('unhandledrejection', ({ reason }) => thrown.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => violated.push(event.effectiveDirective));
  addEventListener('message', ({ data }) => heard.push(data));
}

/** In the page: the elements at `path`, in which ` >> ` enters a shadow root. */
function all(path) {
  const [outer, inner] = path.split(' >> ');
  const found = [...document.querySelectorAll(outer)];
  return inner ? found.flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll(inner) ?? [])]) : found;
}

let browser;
let site;
let blog;

/** Calls `work` in the page with the elements at `path`. */
const withAll = (path, work, ...given) =>
  browser.run(new Function('path', '...given', `return (${work})((${all})(path), ...given)`), path, ...given);
/** Waits until `work` gives something truthy for them. */
const when = (path, work, ...given) => until(() => withAll(path, work, ...given), `${path}: ${work} ${given}`);
const settled = (widget = 'ample-widget') => when(widget, ([{ dataset }]) => dataset.state === 'ready');
const text = (path) => withAll(path, ([{ textContent }]) => textContent.replace(/\s+/g, ' ').trim());
const says = (path, pattern) => until(async () => pattern.test(await text(path)), `${path} to say ${pattern}`);
const shown = (path, key) =>
  withAll(path, (found, name) => found.filter((own) => own.offsetHeight).map(({ dataset }) => dataset[name]), key);
const addressIs = (query) => until(async () => (await browser.run(() => location.search)) === query, query);
const inside = (selector) => `ample-widget >> ${selector}`;
const SENTENCE = inside('.sentence');

async function open(route, widget) {
  await checkPage();
  await browser.go(site.url + route);
  await settled(widget);
}

/** Opens a page on another origin that holds `markup`. */
async function host(markup, headers = {}) {
  await checkPage();
  Object.assign(blog, { page: `<script src="${site.url}watch.js"></script>${markup}`, headers });
  await browser.go(`${blog.origin}/post?id=7`);
}

/** What a page threw or violated is lost when it is left, so this comes first. */
async function checkPage() {
  const faults = await browser.run(() =>
    [globalThis.thrown, globalThis.violated].flatMap((own) => own?.splice(0) ?? []),
  );
  assert.deepEqual(faults, [], 'the page threw, or violated its policy');
}

/** Clicks the first element at `path`, once it is enabled, at rest and under nothing else. */
async function click(path) {
  const [x, y] = await when(path, async ([target]) => {
    target.scrollIntoView({ block: 'center', behavior: 'instant' });
    const middle = () => {
      const [{ x, y, width, height }] = target.getClientRects();
      return [x + width / 2, y + height / 2].map(Math.round);
    };
    const point = middle();
    await new Promise(requestAnimationFrame);
    const isHit = target.contains(target.getRootNode().elementFromPoint(...point));
    return isHit && !target.matches(':disabled') && String(middle()) === String(point) && point;
  });
  await browser.click(x, y);
}

async function type(widget, lever, value) {
  const field = `${widget} >> [data-lever=${lever}] [role=spinbutton]`;
  await click(field);
  await withAll(field, ([input]) => input.select());
  for (const key of [...String(value), 'Enter']) await browser.press(key);
  await when(
    widget,
    ([{ params, dataset }], name, to) => params[name] === to && dataset.state === 'ready',
    lever,
    value,
  );
}

/** Waits for a message that has these fields. */
function hear(fields) {
  const find = (wanted) => heard.find((data) => Object.entries(wanted).every(([key, value]) => data[key] === value));
  return until(() => browser.run(find, fields), JSON.stringify(fields));
}

/** As text, since a driver may round a number on its way out. */
const values = (widget = 'ample-widget') => withAll(widget, ([own]) => JSON.stringify(own.values));
const solved = async (id, levers) => JSON.stringify((await solve(id, levers)).values);

const save = (name, selector) => browser.saved(name, () => click(inside(selector)));

/** Its first solve takes seconds, so these steps share one visit, in this order. */
const frontPage = {
  async 'it solves from a link, to the same values as Node'() {
    await open('?reserves=1400&slr=50');
    assert.equal(await values(), await solved('market', { reserves: 1400, slr: 50 }));
    assert.match(await text(SENTENCE), /^With \$1,400 bn/);
    assert.equal(await text(inside('.problems')), '');
    assert.deepEqual(await shown(inside('.charts [data-figure]:has(.plot.live)'), 'figure'), [
      'demand',
      'distribution',
      'balance-sheet',
    ]);
  },

  async 'Share makes a PNG, an SVG and a CSV, and Data shows a table'() {
    const [{ title, marks }] = (await solve('market', { reserves: 1400, slr: 50 })).figures;
    const curve = marks.find(({ name }) => name === 'Model: median');
    await click(inside('[data-action=share]'));
    const take = (format) => save(`market-demand.${format}`, `[data-take=${format}][data-of=demand]`);
    const [png, svg, csv] = [await take('png'), String(await take('svg')), String(await take('csv'))];

    assert.deepEqual([png.toString('latin1', 1, 4), png.readUInt32BE(16)], ['PNG', 1600]);
    const colours = await browser.run(async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const context = document.createElement('canvas').getContext('2d');
      // Only the chart, since the words around it would hide a blank one.
      context.drawImage(image, 100, 300, 1400, 500, 0, 0, 300, 150);
      return new Set(new Uint32Array(context.getImageData(0, 0, 300, 150).data.buffer)).size;
    }, png.toString('base64'));
    assert.ok(colours > 20, `the chart has ${colours} colours`);
    const words = await browser.run((source) => {
      const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
      return parsed.querySelector('parsererror') ? '' : parsed.documentElement.textContent;
    }, svg);
    for (const part of [title, `${site.url}?date=2019-07&reserves=1400&slr=50`])
      assert.deepEqual([words.includes(part), csv.includes(part)], [true, true], part);
    assert.ok(csv.includes(curve.points[3].map((number) => Number(number.toPrecision(8))).join(',')));

    await click(inside('[data-figure=demand] [data-action=data]'));
    await when(inside('.numbers'), ([{ offsetHeight }]) => offsetHeight);
    const series = await withAll(inside('.numbers td:first-child'), (cells) => cells.map((cell) => cell.textContent));
    assert.equal(series.filter((name) => name === curve.name).length, curve.points.length);
  },

  async 'a lever moved by keys changes the sentence, the canvas and the address'() {
    const picture = () =>
      when(inside('[data-figure=demand] canvas'), async ([canvas]) => {
        const before = canvas.toDataURL();
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        return before === canvas.toDataURL() && before;
      });
    const first = await picture();
    await withAll(inside('input[name=reserves]'), ([slider]) => slider.focus());
    await browser.press('ArrowRight');
    await addressIs('?reserves=1410&slr=50');
    await settled();
    assert.match(await text(SENTENCE), /^With \$1,410 bn/);
    assert.ok((await picture()) !== first, 'the canvas did not change');
  },
};

const flows = {
  async 'long equations break to fit a narrow column'() {
    await browser.go(`${site.url}your-loan/`);
    const overflows = await withAll('.equation', async (equations) => {
      for (const equation of equations) {
        equation.closest('details').open = true;
        Object.assign(equation.style, { width: '266px', fontSize: '15px' });
      }
      await document.fonts.load('15px "Ample Math"');
      return equations.map(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1);
    });
    assert.deepEqual([...new Set(overflows)], [false]);
  },

  async 'the front page'(t) {
    for (const [title, step] of Object.entries(frontPage)) await t.test(title, step);
  },

  async "an article's widget waits until it is near, a try button sets it, and Back undoes that"() {
    await browser.go(`${site.url}corridor/`);
    await withAll('#fed-balance-sheet', ([first]) => first.scrollIntoView());
    await settled('#fed-balance-sheet');
    assert.equal(await withAll('#demand-regions >> .plot.live', ({ length }) => length), 0);
    await click('a.try[href$="#demand-regions"]');
    await addressIs('?demand-regions.target=9&demand-regions.pin');
    await says('#demand-regions >> .sentence', /scarce/);
    await browser.back();
    await addressIs('');
    await says('#demand-regions >> .sentence', /abundant/);
  },

  'a classic script runs the element on another origin': () => foreign(''),
  'a module script runs the element on another origin': () => foreign('type="module"'),

  async 'a sandboxed iframe reports its height and scenario, with or without a CORS header'() {
    // Without the strict policy, since a sandbox has no origin for its 'self' to name.
    for (const headers of [{ 'Access-Control-Allow-Origin': '*' }, {}]) {
      // A new site, since a browser may hold the other's files with their headers.
      site.close();
      site = Object.assign(await serveWatched(), { headers });
      await host(`<script src="${site.url}embed.js"></script>
        <iframe src="${site.url}embed/bargain/?cost=3" sandbox="allow-scripts" width="900" height="100" data-ample-fit></iframe>`);
      assert.equal((await hear({ query: 'cost=3', state: 'ready' })).params.cost, 3);
      await when('iframe', ([{ clientHeight }]) => {
        const { height } = heard.findLast(({ type }) => type === 'ample:height');
        return height > 300 && height === clientHeight;
      });
      await browser.run(() => frames[0].postMessage({ type: 'ample:move', lever: 'cost', value: 8 }, '*'));
      await hear({ query: 'cost=8', state: 'ready' });
      const last = await browser.run(() => JSON.stringify(heard.findLast(({ values }) => values).values));
      assert.equal(last, await solved('bargain', { cost: 8 }));
    }
  },

  async 'where a host blocks workers, the element falls back to the iframe'() {
    await host(`<script src="${site.url}embed.js"></script><ample-widget name="bargain" cost="3"></ample-widget>`, {
      'Content-Security-Policy': `script-src 'self' ${site.origin} 'wasm-unsafe-eval'; worker-src 'none'`,
    });
    await settled();
    assert.deepEqual(await withAll(inside('iframe'), (found) => found.map(({ src }) => src)), [
      `${site.url}embed/bargain/?cost=3`,
    ]);
    await withAll('ample-widget', ([widget]) => widget.setAttribute('cost', '12'));
    await hear({ query: 'cost=12', state: 'ready' });
    assert.equal(await values(), await solved('bargain', { cost: 12 }));
    assert.deepEqual(await browser.run(() => [...new Set(violated.splice(0))]), ['worker-src']);
  },

  async 'the gallery works under the strict policy, which is in force'() {
    await open('gallery/?widget=bargain');
    assert.equal(await withAll(inside('.stage'), ([stage]) => getComputedStyle(stage).display), 'grid');
    await checkPage();
    await browser.run(() => document.body.setAttribute('style', 'color: red'));
    assert.match(await until(() => browser.run(() => violated.pop())), /^style-src/);
  },

  async 'a saved HTML file runs from disk'(t) {
    await open('embed/bargain/?cost=9&views=split');
    const sentence = await text(SENTENCE);
    await click(inside('[data-action=share]'));
    const folder = mkdtempSync(join(tmpdir(), 'ample-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'saved.html');
    writeFileSync(file, await save('bargain.html', '[data-take=html]'));
    await checkPage();
    site.close();

    await browser.go(pathToFileURL(file).href);
    await settled();
    assert.equal(await text(SENTENCE), sentence);
    assert.deepEqual(await shown(inside('.chart:has(.plot.live)'), 'figure'), ['split']);
    await type('ample-widget', 'cost', 4);
    assert.equal(await values(), await solved('bargain', { cost: 4 }));
  },

  async 'an exercise is wrong at its start, and right at a typed answer'() {
    const [widget, outcome] = ['#exercise-2 ample-widget', '#exercise-2 > .outcome'];
    await open('teaching/#exercise-2', widget);
    const verdict = async () => {
      await click('#exercise-2 [data-does=check]');
      return until(() => text(outcome), 'a verdict');
    };
    assert.match(await verdict(), /^Not yet\. .*which is too (low|high)/);
    await type(widget, 'cushion', 6.4);
    assert.match(await verdict(), /^Right\./);
  },

  async 'after one visit, pages that were never opened work offline'() {
    // The service worker keeps only pages that match their hashes.
    site.alter = (_, body) => body;
    await browser.go(`${site.url}glossary/`);
    // Not its state, which Firefox sometimes leaves at "activating" for good.
    await until(() => browser.run(() => navigator.serviceWorker.controller !== null));
    site.close();
    await open('corridor/#late-payment', '#late-payment');
    await open('embed/bargain/?cost=4');
    await type('ample-widget', 'cost', 7);
    assert.equal(await values(), await solved('bargain', { cost: 7 }));
  },
};

async function foreign(kind) {
  await host(`<script ${kind} src="${site.url}embed.js"></script>
    <ample-widget name="bargain" cost="3" levers="power" views="split" theme="dark" height="500"></ample-widget>`);
  await settled();
  assert.equal(await values(), await solved('bargain', { cost: 3 }));
  assert.deepEqual(await shown(inside('[data-lever]'), 'lever'), ['power']);
  assert.deepEqual(await shown(inside('[data-figure]'), 'figure'), ['split']);
  assert.equal(await withAll('ample-widget', ([{ offsetHeight }]) => offsetHeight), 500);
  const corner = await withAll(inside('[data-figure=split] canvas'), ([canvas]) =>
    String(canvas.getContext('2d').getImageData(0, 0, 1, 1).data),
  );
  assert.equal(corner, '20,23,29,255');
  await withAll('ample-widget', ([widget]) => widget.setAttribute('cost', '12'));
  await when('ample-widget', ([{ params, dataset }]) => params.cost === 12 && dataset.state === 'ready');
  assert.equal(await values(), await solved('bargain', { cost: 12 }));
  const { sentence } = await solve('bargain', { cost: 12 });
  assert.equal(
    await text(SENTENCE),
    sentence
      .map((part) => part.text)
      .join('')
      .replace(/\s+/g, ' '),
  );
  assert.equal(await browser.run(() => location.search), '?id=7');
}

/** The site with `watch` in every page, and with no service worker to download it all meanwhile. */
async function serveWatched() {
  const own = await serveSite();
  own.headers['Content-Security-Policy'] = STRICT;
  own.alter = (file, body) => {
    if (file === 'watch.js') return `(${watch})()`;
    if (file === 'sw.js') return undefined;
    if (!body || !file.endsWith('.html')) return body;
    return String(body).replace('<title>', `<script src="${own.url}watch.js"></script><title>`);
  };
  return own;
}

for (const { name, skip, start } of browsers) {
  describe(name, { skip }, () => {
    before(async () => {
      browser = await start();
    });
    after(() => browser?.close());
    for (const [title, flow] of Object.entries(flows))
      test(`${name}: ${title}`, async (t) => {
        // New ports are new origins, so a test finds nothing cached by the one before.
        [site, blog] = [await serveWatched(), await serveBlog()];
        t.after(() => Promise.all([site.close(), blog.close()]));
        await flow(t);
        await checkPage();
      });
  });
}
