/** `npx tsx fuzz/fragments.js SECONDS`: the page's own parser of links, which cargo-fuzz cannot reach. */

import assert from "node:assert/strict";

import { readLink, writeLink } from "../web/link.ts";
import { SETTING_KEYS } from "../web/options.ts";

const PIECES = [
  ..."#&=%+.-019xé𝑥\n\ud800",
  "%2",
  "%2B",
  "%20",
  "%3D",
  "%C3",
  "%A9",
  "%F0%9D",
  "v=1",
  "v=2",
  "9".repeat(30),
  "__proto__",
  ...SETTING_KEYS.map((key) => `&${key}=`),
];
const below = (count) => Math.floor(Math.random() * count);

let runs = 0;
for (const end = Date.now() + 1000 * Number(process.argv[2]); Date.now() < end; runs++) {
  const fragment = Array.from({ length: below(24) }, () => PIECES[below(PIECES.length)]).join("");
  const { settings } = readLink(fragment);
  if (!settings) continue;
  // Whatever was read is written as a sound link, which then never changes.
  const written = writeLink(settings);
  const again = readLink(written);
  assert.deepEqual([again.fault, writeLink(again.settings)], [undefined, written], JSON.stringify(fragment));
}
console.log(`${runs} fragments, no fault`);
