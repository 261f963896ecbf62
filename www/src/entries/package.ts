// `ample-reserves/element`: defines `<ample-widget>` from files that a bundler copies with it.

import { published } from 'ample:release';
import { defineElement } from '../element/element.js';
import { place } from '../place.js';

export { AmpleWidget, type Change } from '../element/element.js';

place.site ??= published;
defineElement({ load: () => import('../element/runtime.js') });
