// Style sheets that are made by script, which pass a security policy that forbids inline styles.

const sheets = new Map<string, CSSStyleSheet>();

/** Makes `css` a shadow root's one adopted sheet. Roots with the same rules share it. */
export function adopt(shadow: ShadowRoot, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  shadow.adoptedStyleSheets = [sheet];
}
