// The messages between a page and its workers.

import type { Levers } from '../levers.js';
import type { Dataset, Solution } from '../types.js';

export type Request =
  | { kind: 'start'; module: WebAssembly.Module }
  | { kind: 'step'; session: number; widget: string; levers: Levers; data: Dataset | undefined }
  | { kind: 'close'; session: number };

/** Each step gets one reply, in order. After `crashed` the worker's memory cannot be trusted. */
export type Reply =
  { kind: 'solution'; solution: Solution; memoryBytes: number } | { kind: 'refused' | 'crashed'; message: string };

export interface ReadRequest {
  module: WebAssembly.Module;
  names: string[];
  contents: Uint8Array[];
}

export type ReadReply = { data: Dataset } | { message: string };
