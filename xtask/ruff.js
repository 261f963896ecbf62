// Lints the Python files that are named, and checks their format. Ruff runs as wasm, so this needs no Python.

import { readFileSync } from 'node:fs';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const settings = { 'line-length': 120, lint: { select: ['E', 'F', 'I', 'B', 'ANN'] } };
const ruff = new Workspace(settings, PositionEncoding.Utf16);
for (const path of process.argv.slice(2)) {
  const source = readFileSync(path, 'utf8');
  const faults = ruff.check(source).map(({ start_location, message }) => `${path}:${start_location.row}: ${message}`);
  if (ruff.format(source) !== source) faults.push(`${path}: it is not formatted`);
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
}
