// Undoes what mail and chat programs do to a link.

/** A scenario has far fewer, so the rest of a longer query is not read. */
const MOST_PARAMETERS = 400;
const TRACKING =
  /^(utm_.*|mc_[ce]id|_hs.*|_g[al]|mkt_tok|vero_.*|oly_.*|pk_.*|mtm_.*|[a-z]*clid|[gw]braid|igsh(id)?|si|s|t|ref(_src|_url)?|source|trk|share|amp|ck_subscriber_id|usp)$/;
/** The true minus, and the dashes that word processors put for a hyphen. */
const DASHES = /[\u2010-\u2015\u2212\ufe63\uff0d]/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

/** Text without the punctuation of the sentence that it ended. */
export function withoutEnding(text: string): string {
  let end = text.length;
  while (end > 0 && '.,;:!?)]}>"\'”’…。 '.includes(text.charAt(end - 1))) end -= 1;
  return text.slice(0, end);
}

export function plainText(text: string): string {
  return text.replace(DASHES, '-').replace(INVISIBLE, '');
}

/** A widget's or a parameter's name as it is declared. */
export function plainName(name: string): string {
  return plainText(name).trim().toLowerCase();
}

/** The names and texts that a query was meant to hold. */
export function readQuery(query: string): [name: string, text: string][] {
  // A query with no sign of its own has been encoded a second time.
  const decoded = query.includes('=') ? query : query.replace(/%(3D|26|25)/gi, decodeURIComponent);
  const separated = decoded.replace(/&(amp(;|%3B))+/gi, '&').replace(/\?(?=[\w.-]+=)/g, '&');
  const entries = [...new URLSearchParams(separated)]
    .slice(0, MOST_PARAMETERS)
    .map(([name, text]): [string, string] => [plainName(name), plainText(text)])
    .filter(([name]) => !TRACKING.test(name));
  const last = entries.at(-1);
  if (last) last[last[1] === '' ? 0 : 1] = withoutEnding(last[1] || last[0]);
  return entries.filter(([name]) => name !== '');
}

/** The query and the place on the page. WordPress writes "&" as "&#038;", which a browser takes for the place. */
export function splitAddress({ search, hash }: { search: string; hash: string }): [query: string, place: string] {
  const [query = '', place = ''] = `${search}${hash}`.replace(/&#(0*38|x0*26);/gi, '&').split('#');
  return [query, withoutEnding(plainName(place))];
}
