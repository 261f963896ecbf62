// Reads files in a worker of their own, which ends afterwards and so gives its memory back.

import type { Dataset } from '../types.js';
import { readersModule, startWorker } from './module.js';
import type { ReadReply, ReadRequest } from './protocol.js';
import { readHere } from './read-here.js';
import workerAddress from './reader.worker.ts?worker';

export async function read(names: string[], contents: Uint8Array[]): Promise<Dataset> {
  const request: ReadRequest = { module: await readersModule(), names, contents };
  if (typeof Worker === 'undefined') return readHere(request);
  const worker = startWorker(workerAddress);
  const reply = await new Promise<ReadReply>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<ReadReply>) => resolve(data);
    worker.onerror = () => resolve({ message: 'The worker that reads files could not run.' });
    worker.postMessage(request);
  });
  worker.terminate();
  if ('message' in reply) throw new Error(reply.message);
  return reply.data;
}
