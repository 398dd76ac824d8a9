/** The words of the controls and the command. The lessons' own sentences are in `crates/lessons/locales`. */

import en from "./locales/en.json" with { type: "json" };
import es from "./locales/es.json" with { type: "json" };

export type MessageKey = keyof typeof en;

/** The first is the default. */
const LOCALES = { en, es } satisfies Record<string, Record<MessageKey, string>>;

export type Language = keyof typeof LOCALES;

export const LANGUAGES = Object.keys(LOCALES) as Language[];

export type Say = (key: MessageKey, values?: Record<string, string | number>) => string;

/** The first of these tags, such as `es-MX`, that there is a locale for. */
export function chooseLanguage(tags: readonly (string | null | undefined)[]): Language {
  const known = tags.map((tag) => LANGUAGES.find((language) => language === tag?.toLowerCase().split(/[-_.]/)[0]));
  return known.find(Boolean) ?? "en";
}

export function speaker(tag: string | undefined): Say {
  const messages = LOCALES[chooseLanguage([tag])];
  return (key, values = {}) => messages[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
