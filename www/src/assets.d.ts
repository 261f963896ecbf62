// What the bundler makes of imports that are not TypeScript. Each address is relative to the importing script.

declare module '*.wasm' {
  const address: string;
  export default address;
}

declare module '*.woff2' {
  const address: string;
  export default address;
}

declare module '*?worker' {
  const address: string;
  export default address;
}

declare module 'ample:stills' {
  /** Each widget's markup at its defaults, with its figures as SVG. */
  export const stills: Record<string, () => Promise<{ default: string }>>;
}

declare module 'ample:series' {
  /** The weekly and daily series, if the site was built with them. */
  export const addresses: Record<'charts' | 'estimates', string> | undefined;
}
