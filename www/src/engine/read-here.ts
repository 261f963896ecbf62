import init, { knownSeries, readCorrected } from '../../generated/readers.js';
import type { Reading, ReadRequest } from './protocol.js';

/** Reads files on this thread. */
export async function readHere({ module, names, contents, corrections, isLenient }: ReadRequest): Promise<Reading> {
  await init({ module_or_path: module });
  const found = readCorrected(names, contents, corrections, isLenient);
  return { ...(isLenient ? found : { data: found, files: [] }), known: knownSeries() };
}
