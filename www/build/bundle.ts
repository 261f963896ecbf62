// Bundles the scripts and the site's style sheet into `dist/`.

import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { series } from './library.js';
import { paletteCss } from './styles.js';

const COMMON: BuildOptions = { bundle: true, minify: true, target: 'es2022', logLevel: 'warning' };

/** `import address from './x.ts?worker'` bundles that file as a classic script of its own. */
const workers: Plugin = {
  name: 'workers',
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts\?worker$/ }, ({ path, resolveDir }) => ({
      path: path.replace(/\.ts\?worker$/, '.js'),
      namespace: 'worker',
      pluginData: resolveDir,
    }));
    bundler.onLoad({ filter: /./, namespace: 'worker' }, async ({ path, pluginData }) => {
      const { outputFiles } = await build({
        ...COMMON,
        entryPoints: [`${pluginData}/${path.replace(/js$/, 'ts')}`],
        write: false,
      });
      return { contents: outputFiles?.[0]?.contents, loader: 'file' };
    });
  },
};

const SERIES_MODULE = `import charts from 'ample:charts.json'; import estimates from 'ample:estimates.json';
  export const addresses = { charts, estimates };`;

/** The modules that the build makes up: see `assets.d.ts`. */
function generated(markups: Map<string, string>): Plugin {
  const loaders = [...markups.keys()].map((id) => `'${id}': () => import('ample:still/${id}.html')`);
  const modules: Record<string, { contents: string; loader: 'js' | 'text' | 'file' | 'css' }> = {
    stills: { contents: `export const stills = { ${loaders.join(',')} };`, loader: 'js' },
    series: { contents: series ? SERIES_MODULE : 'export const addresses = undefined;', loader: 'js' },
    'charts.json': { contents: JSON.stringify(series?.charts ?? {}), loader: 'file' },
    'estimates.json': { contents: JSON.stringify(series?.estimates ?? {}), loader: 'file' },
    'palette.css': { contents: paletteCss(':root'), loader: 'css' },
  };
  for (const [id, contents] of markups) modules[`still/${id}.html`] = { contents, loader: 'text' };
  return {
    name: 'generated',
    setup(bundler) {
      bundler.onResolve({ filter: /^ample:/ }, ({ path }) => ({
        path: path.slice('ample:'.length),
        namespace: 'ample',
      }));
      bundler.onLoad({ filter: /./, namespace: 'ample' }, ({ path }) => modules[path]);
    },
  };
}

/** Where the bundler put things, from the site's root. */
export interface Assets {
  /** The page's script, then the chunks that it imports at once. */
  scripts: string[];
  style: string;
  /** The one file that was made from a source whose path matches. */
  find(pattern: RegExp): string;
}

function locate({ outputs }: Metafile): { assets: Assets; entry(source: string): string } {
  const fromRoot = (path: string | undefined, what: string): string => {
    if (path === undefined) throw new Error(`The bundle has no ${what}.`);
    return path.slice('dist/'.length);
  };
  const paths = Object.keys(outputs);
  const entry = (source: string): string =>
    fromRoot(
      paths.find((path) => outputs[path]?.entryPoint === source),
      source,
    );
  const page = entry('www/src/page.ts');
  const chunks = outputs[`dist/${page}`]?.imports.filter(({ kind }) => kind === 'import-statement') ?? [];
  const assets: Assets = {
    scripts: [page, ...chunks.map(({ path }) => fromRoot(path, 'chunk'))],
    style: entry('www/styles/site.css'),
    find: (pattern) =>
      fromRoot(
        paths.find(
          (path) =>
            !path.endsWith('.js') &&
            !path.endsWith('.css') &&
            Object.keys(outputs[path]?.inputs ?? {}).some((source) => pattern.test(source)),
        ),
        String(pattern),
      ),
  };
  return { assets, entry };
}

/** The package's manifest and types. The manifest also tells Node that the scripts are modules. */
function writePackage(): void {
  const version = /^version = "(.*)"/m.exec(readFileSync('Cargo.toml', 'utf8'))?.[1];
  const exports = { '.': { types: './api.d.ts', default: './api.js' } };
  const manifest = {
    name: 'ample-reserves',
    version,
    license: 'MIT',
    type: 'module',
    exports,
    engines: { node: '>=20' },
  };
  writeFileSync('dist/package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', 'www'];
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'www', ...emit, '--outDir', 'www/generated/types'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
  for (const name of ['api', 'types']) copyFileSync(`www/generated/types/src/${name}.d.ts`, `dist/${name}.d.ts`);
}

/** Writes `assets/`, whose names change with their contents, and the two fixed entries that point into it. */
export async function bundle(markups: Map<string, string>): Promise<Assets> {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ['www/src/page.ts', 'www/src/element.ts', 'www/src/api.ts', 'www/styles/site.css'],
    outdir: 'dist/assets',
    entryNames: '[name]-[hash]',
    format: 'esm',
    splitting: true,
    metafile: true,
    charset: 'utf8',
    loader: { '.wasm': 'file', '.woff2': 'file' },
    plugins: [workers, generated(markups)],
  });
  const { assets, entry } = locate(metafile);
  writeFileSync('dist/api.js', `export * from './${entry('www/src/api.ts')}';\n`);
  // It works as a classic script, which has `currentScript`, and as a module, which resolves the path itself.
  const element = `'./${entry('www/src/element.ts')}'`;
  writeFileSync(
    'dist/embed.js',
    `import(document.currentScript ? new URL(${element}, document.currentScript.src).href : ${element});\n`,
  );
  writePackage();
  return assets;
}
