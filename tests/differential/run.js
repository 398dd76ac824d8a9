/** `node tests/differential/run.js [COUNT [FIRST_SEED]]` */

import { compare } from "./compare.js";

const [count = 2000, firstSeed = 1] = process.argv.slice(2).map(Number);
const { faults, met } = await compare(
  firstSeed,
  count,
  (done, found) => done % 250 === 0 && console.log(`${done} compared, ${found} faults`),
);
faults.forEach((fault) => console.log(fault));
console.log(met);
console.log(`${count} systems, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
