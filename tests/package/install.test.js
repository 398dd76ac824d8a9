import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { execute, root, scratch } from "../support/command.js";

/** Without the settings that `npm test` hands down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)/i.test(name)),
);

function succeed(program, args, cwd, options = {}) {
  const { status, stdout, stderr } = execute(program, args, { cwd, env, ...options });
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`);
  return stdout;
}

function install(source, options) {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  succeed("npm", ["install", "--no-audit", "--no-fund", source], folder, options);
  return folder;
}

async function assertSolvesAndServes(t, folder) {
  // With nothing but Node on the path, and so no Rust.
  const bare = { env: { PATH: dirname(process.execPath) } };
  const command = join(folder, "node_modules", ".bin", "escalera");
  assert.match(succeed(command, ["solve"], folder, { ...bare, input: "x^2 = 12" }), /2\*sqrt\(3\)/);
  const program = `import { run } from "escalera"; console.log((await run({ task: "groebner", input: "xy - 1, y^2 - 1" })).result.basis.join())`;
  assert.equal(succeed(process.execPath, ["--input-type=module", "-e", program], folder, bare), "x - y,y^2 - 1\n");

  const server = spawn(command, ["serve", "--port=0"], bare);
  t.after(() => server.kill());
  const address = /http:\S+/.exec(await once(server.stdout, "data"))[0];
  const script = /src="(.*?)"/.exec(await (await fetch(address)).text())[1];
  for (const file of [script, "embed.js", "escalera.html"])
    assert.equal((await fetch(new URL(file, address))).status, 200);
  assert.match(await (await fetch(`${address}NOTICES.txt`)).text(), /SIL OPEN FONT LICENSE.*\nlit-html .*\nnalgebra /s);
}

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
