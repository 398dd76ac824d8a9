/** `node tests/differential/large/run.js [COUNT [FIRST_SEED]]` */

import { compareLarge } from "./compare.js";

const [count = 400, firstSeed = 1] = process.argv.slice(2).map(Number);
const { faults, met } = await compareLarge(firstSeed, count);
faults.forEach((fault) => console.log(fault));
console.log(met);
console.log(`${count} systems, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
