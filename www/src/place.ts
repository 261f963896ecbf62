// Where the site is, as far as this copy of the code knows. Each entry fills it in.

export const place: {
  /** The site's root, ending in a slash. A bundler's copy of the package may have none. */
  site?: string;
  /** The script that holds a whole widget, if this copy was served beside it. */
  standalone?: string;
} = {};

/** The page that shows one widget at `query`. */
export function embedAddress(site: string, widget: string, query: string): string {
  return `${site}embed/${widget}/${query && `?${query}`}`;
}
