// Markup from templates. Whatever is put into one stays text, unless it is itself markup.

export class Html {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Html | string | number | false | null | undefined | Part[];

function write(part: Part): string {
  if (part instanceof Html) return part.text;
  if (Array.isArray(part)) return part.map(write).join('');
  if (part === false || part === null || part === undefined) return '';
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  const tidy = strings.map((text) => text.replace(/\s*\n\s*/g, '\n'));
  return new Html(tidy.reduce((done, text, index) => done + write(parts[index - 1]) + text));
}
