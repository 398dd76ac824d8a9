/** Cuts the usual characters out of KaTeX's fonts, so that a first step need not wait for the rest. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import subsetFont from "subset-font";

import { USUAL_CHARACTERS } from "../render/characters.ts";
import { root } from "./shell.ts";

/** Hints are a fifth of the bytes, and only matter in smaller type than a formula's. */
const OPTIONS = { targetFormat: "woff2", noHinting: true } as const;

export async function writeUsualFonts(folder: string): Promise<void> {
  for (const [file, characters] of Object.entries(USUAL_CHARACTERS)) {
    const whole = readFileSync(join(root, "node_modules", "katex", "dist", "fonts", `${file}.woff2`));
    writeFileSync(
      join(folder, `${file.replace("KaTeX_", "usual-")}.woff2`),
      await subsetFont(whole, characters, OPTIONS),
    );
  }
}
