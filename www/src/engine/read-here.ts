import init, { readFiles } from '../../generated/readers.js';
import type { Dataset } from '../types.js';
import type { ReadRequest } from './protocol.js';

/** Reads files on this thread. */
export async function readHere({ module, names, contents }: ReadRequest): Promise<Dataset> {
  await init({ module_or_path: module });
  return readFiles(names, contents);
}
