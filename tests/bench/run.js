/** `npm run bench [-- kinds bases solving components page sliders scaling exercises]`. docs/performance.md has the method. */

import { cpus } from "node:os";

import { components } from "./components.js";
import { kinds } from "./kinds.js";
import { bases, solving } from "./native.js";
import { exercises, page, scaling, sliders } from "./page.js";

const parts = { kinds, bases, solving, components, page, sliders, scaling, exercises };
const wanted = process.argv.slice(2);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const [name, measure] of Object.entries(parts).filter(([name]) => wanted.length === 0 || wanted.includes(name))) {
  console.log(`\n${name}`);
  await measure();
}
