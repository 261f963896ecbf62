// The npm package, installed from its tarball outside the checkout. `cargo xtask packages` also installs it from git.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { build, createServer, preview } from 'vite';
import { button, lever, site, type } from './reader.js';
import { DIST, settled } from './site.js';

const project = realpathSync(mkdtempSync(join(tmpdir(), 'ample-')));
after(() => rmSync(project, { recursive: true }));
const run = (program, ...args) => execFileSync(program, args, { cwd: project, encoding: 'utf8' });
const write = (name, text) => writeFileSync(join(project, name), text);

write('package.json', '{ "type": "module" }');
run('npm', 'install', '--offline', '--no-audit', '--no-fund', `./${run('npm', 'pack', '--silent', DIST).trim()}`);

test('it holds no page of the site, imports by name, and its types catch a wrong lever', () => {
  assert.deepEqual(
    readdirSync(join(project, 'node_modules/ample-reserves')).filter((name) => /html$|^embed|^sw/.test(name)),
    [],
  );
  write(
    'main.mts',
    `import { solve } from 'ample-reserves';
    import { AmpleWidget } from 'ample-reserves/element';
    console.log((await solve('market', { date: '2019-07', reserves: 1400 })).params.reserves, typeof AmpleWidget);
    // @ts-expect-error
    await solve('market', { reserve: 1400 }).catch(() => {});
    export const follow = () => document.querySelector('ample-widget')?.addEventListener('change', (event) => event.detail.query.length);`,
  );
  run(
    process.execPath,
    join(DIST, '../node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'main.mts',
  );
  assert.equal(run(process.execPath, 'main.mjs').replace(/\p{Cc}\[\d+m/gu, ''), '1400 function\n');
});

write(
  'index.html',
  '<!doctype html><title></title><ample-widget name="bargain" cost="4"></ample-widget><script type="module" src="/app.js"></script>',
);
write(
  'app.js',
  `import 'ample-reserves/element';
  import { solve } from 'ample-reserves';
  solve('bargain', { cost: 9 }).then(({ values }) => (document.title = values.size));`,
);
const config = { root: project, base: '/app/', configFile: false, logLevel: 'error' };
const loopback = { host: '127.0.0.1', port: 0 };

for (const [mode, start] of [
  ['its development server', async () => (await createServer({ ...config, server: loopback })).listen()],
  ['a build', () => build(config).then(() => preview({ ...config, preview: loopback }))],
]) {
  test(`the element and the API work through Vite, in ${mode}`, async (t) => {
    const server = await start();
    t.after(() => server.close());
    const page = await site.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await settled(page);
    assert.equal(await lever(page, 'cost'), 4);
    await type(page, 'cost', 9);
    await page.waitForFunction(() => document.title === String(document.querySelector('ample-widget').values.size));
    await button(page, 'Share').click();
    await button(page, 'Copy citation').waitFor();
  });
}
