import { CHROMIUM, provide } from "./programs.ts";
import { run } from "./shell.ts";

run(process.execPath, ["tests/bench/run.js", ...process.argv.slice(2)], provide([CHROMIUM]), 1);
