/** Not part of `npm test`, since it compiles the engine a second time. */

import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { root, scratch } from "../support/command.js";
import { assertSolvesAndServes, env, install, succeed } from "./installing.js";

test("a git URL installs by building", async (t) => {
  const repository = scratch();
  const files = succeed("git", ["ls-files", "--cached", "--others", "--exclude-standard"], root).trim().split("\n");
  for (const file of files.filter((each) => existsSync(join(root, each))))
    cpSync(join(root, file), join(repository, file));
  for (const args of [
    ["init"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "test"],
  ])
    succeed("git", args, repository);
  // A copy of the compiled dependencies saves minutes, and leaves the checkout's own untouched.
  const targets = scratch();
  cpSync(join(process.env.CARGO_TARGET_DIR ?? join(root, "target"), "wasm"), join(targets, "wasm"), {
    recursive: true,
    preserveTimestamps: true,
  });
  await assertSolvesAndServes(
    t,
    install(`git+${pathToFileURL(repository)}`, { env: { ...env, CARGO_TARGET_DIR: targets } }),
  );
});
