/** A lesson as one HTML file, typeset already, with no script. */

import type { Chapter, Echo } from "#wasm/engine.js";

import { readAsset } from "../engine/node.ts";
import { chooseLanguage } from "../messages.ts";
import { blocks, chapters } from "../render/blocks.ts";
import { toHtml } from "../render/katex.ts";
import { Markup, markup } from "../render/markup.ts";
import { DOCUMENT_STYLES, FONT_FILES, fontFace } from "../render/styles.ts";

function embeddedFont(file: string): string {
  const { family, style } = fontFace(file);
  return `@font-face{font-family:${family};font-style:${style};src:url(data:font/woff2;base64,${readAsset(file, ".woff2").toString("base64")})}`;
}

export function htmlDocument(echo: Echo, steps: Chapter[], lang: string | undefined): string {
  const medium = { math: (latex: string) => markup`<span class="math">${new Markup(toHtml(latex))}</span>` };
  return markup`<!doctype html>
<html lang="${chooseLanguage([lang])}" class="escalera" data-theme="auto">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${echo.title} · Escalera</title>
<style>${new Markup(FONT_FILES.map(embeddedFont).join("") + DOCUMENT_STYLES)}</style>
</head>
<body>
<main class="document">
<h1>${echo.title}</h1>
${blocks(echo.blocks, medium)}
${echo.warnings.map((warning) => markup`<p class="note">${warning.message}</p>`)}
${chapters(steps, medium)}
</main>
</body>
</html>
`.html;
}
