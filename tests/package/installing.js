import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { execute, scratch } from "../support/command.js";

/** Without the settings that `npm test` hands down. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)/i.test(name)),
);

export function succeed(program, args, cwd, options = {}) {
  const { status, stdout, stderr } = execute(program, args, { cwd, env, ...options });
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`);
  return stdout;
}

export function install(source, options) {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  succeed("npm", ["install", "--no-audit", "--no-fund", source], folder, options);
  return folder;
}

export async function assertSolvesAndServes(t, folder) {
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
