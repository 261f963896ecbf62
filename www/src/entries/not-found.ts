// Sends a reader on from an address whose path was put in upper case, or was left with a sentence's full stop.

import { routes } from 'ample:routes';
import { plainName, withoutEnding } from '../mend.js';

const { pathname, search, hash } = location;
const tidy = withoutEnding(pathname).replace(/\/(index\.html)?$/i, '');
const route = routes.find((known) => plainName(tidy).endsWith(`/${known}`));
const meant = `${route === undefined ? tidy : tidy.slice(0, -route.length) + route}/`;
// With no route known, only a stray ending is worth another try.
if (meant !== pathname && (route !== undefined || withoutEnding(pathname) !== pathname))
  location.replace(location.origin + meant + search + hash);
