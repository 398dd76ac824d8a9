import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { root, scratch } from "../support/command.js";
import { assertSolvesAndServes, install, succeed } from "./installing.js";

test("the packed tarball installs, solves, serves, and has types", async (t) => {
  // From a copy, since packing runs the build, which would rewrite `dist` under the other tests.
  const copy = scratch();
  for (const name of ["package.json", "README.md", "LICENSE", "dist", "docs"])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  succeed("npm", ["pkg", "delete", "scripts"], copy);
  const folder = install(join(copy, succeed("npm", ["pack", "--silent"], copy).trim()));
  await assertSolvesAndServes(t, folder);
  writeFileSync(
    join(folder, "use.ts"),
    `import { run } from "escalera";
    const answer = await run({ task: "solve", input: "x", digits: 5 });
    export const exact: string | null | undefined = "error" in answer ? answer.error.code : answer.result.solutions?.[0]?.coordinates[0]?.exact;
    // @ts-expect-error: not a method
    await run({ task: "solve", method: "newton" });`,
  );
  succeed(
    process.execPath,
    [
      join(root, "node_modules", "typescript", "bin", "tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--lib",
      "es2022",
      "use.ts",
    ],
    folder,
  );
});
