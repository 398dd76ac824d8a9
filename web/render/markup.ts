/** HTML strings in which everything interpolated is escaped, unless it is already markup. */

export class Markup {
  constructor(readonly html: string) {}
}

type Part = Markup | string | number | false | undefined | Part[];

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function render(part: Part): string {
  if (part instanceof Markup) return part.html;
  if (Array.isArray(part)) return part.map(render).join("");
  return part === false || part === undefined ? "" : escapeHtml(String(part));
}

export function markup(template: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(template.map((text, index) => text + render(parts[index])).join(""));
}
