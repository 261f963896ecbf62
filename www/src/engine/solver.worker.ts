// Holds widgets' sessions, and does one short step of one of them for each request.

import { initSync, Session } from '../../generated/widgets.js';
import { messageOf } from '../errors.js';
import type { Reply, Request } from './protocol.js';

const sessions = new Map<number, Session>();
let memory: WebAssembly.Memory;

function step({ session: id, widget, levers, data }: Request & { kind: 'step' }): Reply {
  try {
    const session = sessions.get(id) ?? new Session(widget, data);
    sessions.set(id, session);
    return { kind: 'solution', solution: session.step(levers), memoryBytes: memory.buffer.byteLength };
  } catch (error) {
    return { kind: error instanceof WebAssembly.RuntimeError ? 'crashed' : 'refused', message: messageOf(error) };
  }
}

self.onmessage = ({ data: request }: MessageEvent<Request>): void => {
  if (request.kind === 'start') {
    memory = initSync({ module: request.module }).memory;
  } else if (request.kind === 'step') {
    self.postMessage(step(request));
  } else {
    sessions.get(request.session)?.free();
    sessions.delete(request.session);
  }
};
