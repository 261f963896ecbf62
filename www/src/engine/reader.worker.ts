// Reads one batch of files, off the page's thread.

import { messageOf } from '../errors.js';
import type { ReadReply, ReadRequest } from './protocol.js';
import { readHere } from './read-here.js';

self.onmessage = async ({ data: request }: MessageEvent<ReadRequest>): Promise<void> => {
  const reply: ReadReply = await readHere(request).catch((error: unknown) => ({ message: messageOf(error) }));
  self.postMessage(reply);
};
