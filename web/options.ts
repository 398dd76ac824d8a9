/** The options that links, attributes, the command and `run` share. */

import { OPTIONS, type Request } from "#wasm/catalog.ts";

export type { Request };

/** The task that does what a script asks. It has no boxes of its own, and so is in no catalog. */
export const AUTO = "auto";

export const REQUEST_KEYS = Object.keys(OPTIONS) as (keyof Request)[];

export const FLAG_OPTIONS = REQUEST_KEYS.filter((key) => OPTIONS[key].kind.name === "flag");

export const TEXT_OPTIONS = REQUEST_KEYS.filter((key) => !FLAG_OPTIONS.includes(key));

export const isSameRequest = (a: Request, b: Request, keys = REQUEST_KEYS) =>
  keys.every((key) => (a[key] ?? "") === (b[key] ?? ""));

/** How a lesson is shown, as opposed to what it is about. */
const DISPLAY_FLAGS = ["embed", "practice", "hide-answer", "readonly"] as const;

export type DisplayFlag = (typeof DISPLAY_FLAGS)[number];

export interface Settings {
  request: Request;
  /** A step, then a link and a step for each computation opened. */
  path: number[];
  flags: Partial<Record<DisplayFlag, boolean>>;
  theme?: "light" | "dark" | "auto";
}

export const SETTING_KEYS = [...REQUEST_KEYS, ...DISPLAY_FLAGS, "step", "open", "theme"];

/** A flag is set by its mere presence, unless its value says otherwise. */
function isSet(value: string | undefined): boolean {
  return value !== undefined && value !== "0" && value !== "false";
}

/** Deeper than any lesson goes. */
const LONGEST_PATH = 15;

export function readSettings(value: (key: string) => string | undefined): Settings {
  const request: Request = {};
  for (const key of TEXT_OPTIONS) {
    const text = value(key);
    if (text) request[key] = text;
  }
  for (const key of FLAG_OPTIONS) if (isSet(value(key))) request[key] = "1";
  const numbers = [value("step") ?? "1", ...(value("open")?.split(".") ?? [])].slice(0, LONGEST_PATH);
  const theme = value("theme");
  return {
    request,
    path: numbers.map((text) => Math.min(Math.max(Number.parseInt(text, 10) || 1, 1), 1e9)),
    flags: Object.fromEntries(DISPLAY_FLAGS.map((flag) => [flag, isSet(value(flag))])),
    ...(theme === "light" || theme === "dark" || theme === "auto" ? { theme } : {}),
  };
}

export function writeSettings({ request, path: [step = 1, ...open], flags, theme }: Settings): [string, string][] {
  const entries: [string, string | undefined][] = [
    ...REQUEST_KEYS.map((key): [string, string | undefined] => [key, request[key]]),
    ["step", String(step)],
    ["open", open.join(".")],
    ...DISPLAY_FLAGS.map((flag): [string, string] => [flag, flags[flag] ? "1" : ""]),
    ["theme", theme],
  ];
  return entries.filter((entry): entry is [string, string] => Boolean(entry[1]));
}
