// A widget being solved, in one of the workers that all widgets on a page share.

import type { Levers } from '../levers.js';
import type { Dataset, Solution } from '../types.js';
import type { Solvers } from './module.js';
import { Thread } from './thread.js';

const MOST_THREADS = 4;
const ATTEMPTS = 4;

export interface Session {
  /** Does one short piece of work. Call it again until the solution's progress is 1. */
  step(levers: Levers): Promise<Solution>;
  close(): void;
}

/** A worker runs one module, so each has its own. */
const pools = new Map<Solvers, Thread[]>();
let lastId = 0;

function leastBusyThread(solvers: Solvers): Thread {
  const threads = pools.get(solvers) ?? [];
  pools.set(solvers, threads);
  const [idlest] = threads.toSorted((a, b) => a.users - b.users);
  const limit = Math.min(navigator.hardwareConcurrency || 2, MOST_THREADS);
  if (idlest && (idlest.users === 0 || threads.length >= limit)) return idlest;
  const thread = new Thread();
  threads.push(thread);
  return thread;
}

function inWorker(solvers: Solvers, widget: string, data: Dataset | undefined): Session {
  const session = ++lastId;
  const thread = leastBusyThread(solvers);
  thread.users += 1;
  return {
    async step(levers) {
      const module = await solvers.compiled();
      // Every request carries the whole scenario, so a new worker picks up where a dead one stopped.
      for (let attempt = 1; ; attempt += 1) {
        const reply = await thread.step(module, { kind: 'step', session, widget, levers, data });
        if (reply.kind === 'solution') return reply.solution;
        if (reply.kind === 'refused') throw new Error(reply.message);
        if (attempt === ATTEMPTS) throw new Error(`The solver's worker stopped ${ATTEMPTS} times: ${reply.message}.`);
      }
    },
    close() {
      thread.users -= 1;
      thread.close(session);
    },
  };
}

async function onThisThread(solvers: Solvers, widget: string, data: Dataset | undefined): Promise<Session> {
  const session = new (await solvers.library()).Session(widget, data);
  return { step: async (levers) => session.step(levers), close: () => session.free() };
}

/** Node has no page to keep responsive and no web workers, so there it solves on the calling thread. */
export async function openSession(solvers: Solvers, widget: string, data: Dataset | undefined): Promise<Session> {
  return typeof Worker === 'undefined' ? onThisThread(solvers, widget, data) : inWorker(solvers, widget, data);
}
