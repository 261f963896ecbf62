// Makes `dist/` the npm package too. The repository's own manifest describes the same package, for a git URL.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

export function writePackage(): void {
  const { name, version, description, license, type, engines, exports, files } = JSON.parse(
    readFileSync('package.json', 'utf8'),
  );
  if (!readFileSync('Cargo.toml', 'utf8').includes(`\nversion = "${version}"`))
    throw new Error('package.json and Cargo.toml must have the same version.');
  // It also tells Node that the scripts are modules.
  const manifest = JSON.stringify({ name, version, description, license, type, engines, exports, files }, null, 2);
  writeFileSync('dist/package.json', `${manifest.replaceAll('dist/', '')}\n`);
  writeFileSync('dist/README.md', readFileSync('docs/package.md'));

  const emit = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--noCheck',
    '--stripInternal',
    '--rootDir',
    'www',
  ];
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'www', ...emit, '--outDir', 'www/generated/types'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
  for (const [file, source] of Object.entries({ api: 'api', types: 'types', element: 'element/element' })) {
    const text = readFileSync(`www/generated/types/src/${source}.d.ts`, 'utf8');
    // What is left of the other imports served only the declarations that were stripped.
    writeFileSync(
      `dist/${file}.d.ts`,
      text.replace("'../types.js'", "'./types.js'").replace(/^import .*(?<!types\.js';)\n/gm, ''),
    );
  }
}
