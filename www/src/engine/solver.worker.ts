// Holds widgets' sessions, and does one short step or job for each request.

import { initSync, Session, work } from '../../generated/widgets.js';
import { messageOf } from '../errors.js';
import type { Reply, Request, Task } from './protocol.js';

const sessions = new Map<number, Session>();
let memory: WebAssembly.Memory;

function perform(task: Task): Reply {
  try {
    if (task.kind === 'job') return { kind: 'outcome', outcome: work(task.job), memoryBytes: memory.buffer.byteLength };
    const session = sessions.get(task.session) ?? new Session(task.widget, task.data);
    sessions.set(task.session, session);
    const [solution, ...jobs] = session.delegate(task.levers, task.outcomes);
    return { kind: 'solution', solution, jobs, memoryBytes: memory.buffer.byteLength };
  } catch (error) {
    return { kind: error instanceof WebAssembly.RuntimeError ? 'crashed' : 'refused', message: messageOf(error) };
  }
}

self.onmessage = ({ data: request }: MessageEvent<Request>): void => {
  if (request.kind === 'start') {
    memory = initSync({ module: request.module }).memory;
  } else if (request.kind === 'ping') {
    self.postMessage(request);
  } else if (request.kind === 'close') {
    sessions.get(request.session)?.free();
    sessions.delete(request.session);
  } else {
    self.postMessage(perform(request));
  }
};
