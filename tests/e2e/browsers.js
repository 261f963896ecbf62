// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them, and not Debian's.
//
//   go(url), back()      navigate
//   run(work, ...given)  calls a function in the page, and gives what it resolves to, which must be JSON
//   click(x, y)          a real click, in the viewport's pixels
//   press(key)           a real key, sent to whatever has the focus
//   saved(name, act)     calls `act`, and gives the bytes of the file that the page then saves under that name
//   close()              ends its processes and removes its files

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { listen } from './site.js';

const PATIENCE_MS = 30_000;
/** Just large enough for the wide layout, since every pixel is painted in software. */
const WINDOW = { width: 1120, height: 720 };

/** Calls `look` until it gives something truthy, and gives that. It may throw meanwhile, as while a page loads. */
export async function until(look, what = look) {
  let cause;
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(25)) {
    try {
      const found = await look();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Waited in vain for ${what}`, { cause });
}

/** The last thing that was started is the first to be undone, also when a later step of the start fails. */
async function start(launch, program) {
  const home = mkdtempSync(join(tmpdir(), 'ample-browser-'));
  const undo = [() => rmSync(home, { recursive: true, force: true, maxRetries: 5 })];
  const close = async () => {
    const failures = [];
    while (undo.length > 0)
      await Promise.resolve()
        .then(undo.pop())
        .catch((error) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  };
  // With none of the user's settings, it has no proxy or desktop to reach, and writes only to its own folder.
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: home, TMPDIR: home, XDG_RUNTIME_DIR: home };
  Object.assign(env, { DBUS_SESSION_BUS_ADDRESS: 'disabled:', NO_AT_BRIDGE: '1', GSETTINGS_BACKEND: 'memory' });
  try {
    return { ...(await launch({ program, home, env, atClose: (step) => undo.push(step) })), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function firefox({ program, home, env, atClose }) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: program,
    userDataDir: join(home, 'profile'),
    env,
    defaultViewport: WINDOW,
    // Reporting every request slows each page down.
    networkEnabled: false,
    extraPrefsFirefox: {
      // Puppeteer turns off updates and telemetry. The tests' hosts have no names, so this stops whatever is left.
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.connection.enabled': false,
      // Spare processes and tabs only take time from the tests.
      'dom.ipc.processPrelaunch.enabled': false,
      'browser.newtab.preload': false,
      'dom.ipc.keepProcessesAlive.web': 1,
      'dom.ipc.processCount': 1,
      // Puppeteer relaxes this, but a reader's saved file runs under it.
      'security.fileuri.strict_origin_policy': true,
      'browser.download.folderList': 2,
      'browser.download.dir': home,
      // Either of these would take the focus from the page.
      'browser.download.alwaysOpenPanel': false,
      'browser.download.viewableInternally.enabledTypes': '',
    },
  });
  // An orderly exit spends seconds on a profile that is about to be removed. Puppeteer gave it a process group.
  const [child, ended] = [browser.process(), once(browser.process(), 'exit')];
  atClose(async () => {
    await browser.disconnect();
    process.kill(-child.pid, 'SIGKILL');
    await ended;
  });
  const [page] = await browser.pages();
  return {
    go: (url) => page.goto(url),
    back: () => page.evaluate(() => history.back()),
    run: (work, ...given) => page.evaluate(work, ...given),
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    async saved(name, act) {
      const file = join(home, name);
      await act();
      // An empty file holds the name until the whole one replaces it.
      await until(() => statSync(file).size > 0, name);
      const bytes = readFileSync(file);
      rmSync(file);
      await page.bringToFront();
      return bytes;
    },
  };
}

/** WebDriver's codes for the keys that are not characters. */
const KEYS = { Enter: '\ue007', ArrowRight: '\ue014' };

async function webkit({ program, env, atClose }) {
  const launch = async (file, given, options) => {
    const child = spawn(file, given, { env, stdio: 'ignore', ...options });
    await once(child, 'spawn');
    const ended = once(child, 'exit');
    atClose(() => child.kill() && ended);
    return child;
  };
  // WebKitGTK has no headless mode. Xvfb picks a free display, and writes its number when it is ready.
  const screen = await launch('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1100x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let display = '';
  screen.stdout.on('data', (digits) => (display += digits));
  await until(() => display.endsWith('\n'), 'Xvfb to start');

  // The driver cannot pick a port itself.
  const { origin, close: release } = await listen();
  release();
  await launch(program, [`--port=${new URL(origin).port}`, '--host=127.0.0.1'], {
    // With no graphics card, compositing is emulated and slow.
    env: { ...env, DISPLAY: `:${display.trim()}`, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const send = async (method, path, body) => {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(origin + path, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  await until(() => send('GET', '/status'), "WebKit's driver to start");
  const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
  atClose(() => send('DELETE', session));

  const post = (path, body = {}) => send('POST', `${session}/${path}`, body);
  await post('window/rect', WINDOW);
  const run = (work, ...args) => post('execute/sync', { script: `return (${work})(...arguments)`, args });
  const perform = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] });
  return {
    go: (url) => post('url', { url }),
    back: () => post('back'),
    run,
    click: (x, y) =>
      perform('pointer', [
        { type: 'pointerMove', x, y, duration: 0 },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    press: (key) =>
      perform(
        'key',
        ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
      ),
    // A download opens a dialog that the driver cannot answer, so the file is taken from its link.
    async saved(name, act) {
      await run(() => {
        if (globalThis.downloads) return;
        globalThis.downloads = {};
        const [blobs, create] = [new Map(), URL.createObjectURL];
        URL.createObjectURL = (blob) => {
          const address = create(blob);
          blobs.set(address, blob);
          return address;
        };
        HTMLAnchorElement.prototype.click = function () {
          const reader = new FileReader();
          reader.onload = () => (downloads[this.download] = reader.result);
          reader.readAsDataURL(blobs.get(this.href));
        };
      });
      await run((key) => delete downloads[key], name);
      await act();
      const data = await until(() => run((key) => downloads[key], name), name);
      return Buffer.from(data.split(',').at(-1), 'base64');
    },
  };
}

/** Each browser's `name`, how to `start` it, and a reason to `skip` it if its program is not named. */
export const browsers = [
  ['Firefox', 'FIREFOX', firefox],
  ['WebKit', 'WEBKIT_DRIVER', webkit],
].map(([name, variable, launch]) => ({
  name,
  skip: !process.env[variable] && `${variable} is not set`,
  start: () => start(launch, process.env[variable]),
}));
