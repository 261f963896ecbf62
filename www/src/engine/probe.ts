// Whether a page lets the solvers run, found out before anything large is downloaded.

import { once, startWorker } from './module.js';
import type { Request } from './protocol.js';
import workerAddress from './solver.worker.ts?worker';

const EMPTY_MODULE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

export const canSolveHere = once(async (): Promise<boolean> => {
  // With no WebAssembly at all, an iframe would do no better.
  if (typeof WebAssembly !== 'object') return true;
  let worker: Worker | undefined;
  try {
    await WebAssembly.compile(EMPTY_MODULE);
    return await new Promise((resolve) => {
      worker = startWorker(workerAddress);
      worker.onmessage = () => resolve(true);
      worker.onerror = (event) => {
        event.preventDefault();
        resolve(false);
      };
      worker.postMessage({ kind: 'ping' } satisfies Request);
    });
  } catch {
    return false;
  } finally {
    worker?.terminate();
  }
});
