/** Builds the two wasm modules, with their bindings, into `build/wasm`. */

import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

import { root, run } from "./shell.ts";
import { TARGET, wasmToolchain } from "./toolchain.ts";

const MODULES = [
  { name: "engine", crate: "escalera-wasm", profile: "release", optimise: "-Os" },
  { name: "fast", crate: "escalera-fast", profile: "speed", optimise: "-O2" },
];

/** Deep recursion in the parsers is bounded, but needs more than the default megabyte. */
const STACK_BYTES = 4 << 20;

const FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
  "mutable-globals",
];

export function buildWasm(): void {
  const { cargo, args, env } = wasmToolchain();
  const targets = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
  const out = join(root, "build", "wasm");
  mkdirSync(out, { recursive: true });
  // Panic messages would otherwise hold the builder's own paths.
  const flags = [
    "-Ctarget-feature=+simd128",
    `-Clink-arg=-zstack-size=${STACK_BYTES}`,
    `--remap-path-prefix=${homedir()}=~`,
  ];
  for (const { name, crate, profile, optimise } of MODULES) {
    const build = [
      "build",
      "--locked",
      "-p",
      crate,
      "--profile",
      profile,
      "--target",
      TARGET,
      "--target-dir",
      join(targets, "wasm"),
    ];
    run(cargo, [...build, ...args], { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") });
    const compiled = join(targets, "wasm", TARGET, profile, `${crate.replace("-", "_")}.wasm`);
    const [stamp, version] = [join(out, `${name}.stamp`), `${statSync(compiled).mtimeMs} ${optimise}`];
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === version) continue;
    run("cargo", [
      "run",
      "--locked",
      "--quiet",
      "-p",
      "escalera-xtask",
      "--target-dir",
      join(targets, "wasm", "xtask"),
      "--",
      compiled,
      out,
      name,
    ]);
    const wasmOpt = join(root, "node_modules", "binaryen", "bin", "wasm-opt");
    const files = [join(out, `${name}_bg.wasm`), "-o", join(out, `${name}.wasm`)];
    run(process.execPath, [
      wasmOpt,
      optimise,
      "--strip-debug",
      ...FEATURES.map((feature) => `--enable-${feature}`),
      ...files,
    ]);
    writeFileSync(stamp, version);
  }
}
