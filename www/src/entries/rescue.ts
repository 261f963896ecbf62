// A sandboxed iframe has no origin, so it can load modules only from a host that allows every origin. If the page's
// module fails, this classic script loads another that holds everything.

import { standalone } from 'ample:release';

const address = new URL(`../${standalone}`, (document.currentScript as HTMLScriptElement).src).href;

function onError({ target }: Event): void {
  if (!(target instanceof HTMLScriptElement) || target.type !== 'module') return;
  document.head.append(Object.assign(document.createElement('script'), { src: address }));
}

addEventListener('error', onError, true);
