/** Settings as the fragment of a link. */

import { readSettings, type Settings, writeSettings } from "./options.ts";

const VERSION = 1;

export interface Link {
  /** As much as could be read. Undefined when the fragment holds no problem. */
  settings?: Settings;
  fault?: "damaged" | "newer";
}

export function writeLink(settings: Settings): string {
  // Brackets would end a Markdown link, and a lone surrogate cannot be encoded.
  const encode = (text: string) =>
    encodeURIComponent(text.toWellFormed()).replaceAll("(", "%28").replaceAll(")", "%29");
  return [`#v=${VERSION}`, ...writeSettings(settings).map(([key, value]) => `${key}=${encode(value)}`)].join("&");
}

export function readLink(fragment: string): Link {
  // A link written by hand means + by +. Only one from a form encoder, which shows itself, means a space.
  const isFormEncoded = /%2B|\+%3D\+|\+-\+/i.test(fragment) && !fragment.includes("%20");
  const values = new Map<string, string>();
  let fault: Link["fault"];
  for (const part of fragment.replace(/^#/, "").split("&").filter(Boolean)) {
    const [key = "", ...rest] = part.split("=");
    const text = isFormEncoded ? rest.join("=").replaceAll("+", " ") : rest.join("=");
    try {
      values.set(key, decodeURIComponent(text));
    } catch {
      fault = "damaged";
      values.set(key, text.replace(/%[0-7][0-9a-f]/gi, decodeURIComponent));
    }
  }
  const version = values.get("v") ?? String(VERSION);
  if (!/^[1-9]\d*$/.test(version) || !/^\d+$/.test(values.get("step") ?? "1")) fault = "damaged";
  else if (Number(version) > VERSION) fault = "newer";
  const settings = fragment.includes("=") ? readSettings((key) => values.get(key)) : undefined;
  return { ...(settings && { settings }), ...(fault && { fault }) };
}
