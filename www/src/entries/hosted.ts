// The widgets' code as the site serves it, from its `assets/` folder.

import { standalone } from 'ample:release';
import { place } from '../place.js';

export * from '../element/runtime.js';

place.site = new URL('../', import.meta.url).href;
place.standalone = place.site + standalone;
