/** A shadow root cannot load fonts, so they are registered on the document. */

import { unicodeRanges, USUAL_CHARACTERS } from "./characters.ts";
import { FONT_FILES, fontFace } from "./styles.ts";

const URLS = import.meta.glob<string>(
  "../../node_modules/katex/dist/fonts/KaTeX_{Main-Regular,Main-Italic,Math-Italic,AMS-Regular,Size[1-4]-Regular}.woff2",
  { query: "?url", import: "default", eager: true, exhaustive: true },
);

const USUAL_URLS = import.meta.glob<string>("../../build/wasm/usual-*.woff2", {
  query: "?url",
  import: "default",
  eager: true,
});

const faces: FontFace[] = [];
const usual: Promise<unknown>[] = [];

const load = (face: FontFace) => face.load().catch(() => undefined);

export const fontAddress = (file: string, urls = URLS) =>
  Object.entries(urls).find(([path]) => path.includes(file.replace("KaTeX_", "")))?.[1] ?? "";

function register(file: string, address: string, unicodeRange = "U+0-10ffff"): FontFace {
  const { family, style } = fontFace(file);
  const face = new FontFace(family, `url("${address}")`, { style, unicodeRange, display: "swap" });
  document.fonts.add(face);
  faces.push(face);
  return face;
}

/** The usual characters download at once, beside the engine. The rest wait until they are used. */
export function registerFonts(): void {
  if (faces.length > 0) return;
  for (const file of FONT_FILES) {
    const characters = USUAL_CHARACTERS[file];
    const ranges = characters === undefined ? undefined : unicodeRanges(characters);
    register(file, fontAddress(file), ranges?.outside);
    if (ranges) usual.push(load(register(file, fontAddress(file, USUAL_URLS), ranges.inside)));
  }
}

export async function loadUsualFonts(): Promise<void> {
  await Promise.all(usual);
}

/** Printing cannot wait for a download. */
export async function loadAllFonts(): Promise<void> {
  await Promise.all(faces.map(load));
}
