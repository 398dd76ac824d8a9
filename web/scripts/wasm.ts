/** Builds the two engines, with their bindings, into `build/wasm`. */

import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

import { writeCatalog } from "./catalog.ts";
import { writeUsualFonts } from "./fonts.ts";
import { writeOpening } from "./opening.ts";
import { withRanksAsNames } from "./ranks.ts";
import { writeSentences } from "./sentences.ts";
import { announce, fail, root, start } from "./shell.ts";
import { TARGET, type Toolchain, wasmToolchain } from "./toolchain.ts";

interface Build {
  /** The modules that it becomes. */
  names: string[];
  profile: string;
  features: string;
  isSmall?: true;
  /** Without these, wasm-opt is not run. */
  optimise?: string[];
}

/** Merged functions grow so large that a browser takes longer to optimise them than to run them. */
const KEEP_FUNCTIONS_APART = "--one-caller-inline-max-function-size=0";

/** Gzip does better with repeats and zeros left in, so the passes that remove them are left out. */
const AGAINST_REPEATS = ["memory-packing", "merge-similar-functions", "code-folding", "local-cse", "rse"];

const FOR_GZIP = [
  "--flatten",
  "--rereloop",
  "-Oz",
  "-Oz",
  KEEP_FUNCTIONS_APART,
  ...AGAINST_REPEATS.map((pass) => `--skip-pass=${pass}`),
  // The first kilobyte is the far end of the stack.
  "--low-memory-unused",
];

const RELEASE: Build[] = [
  {
    names: ["small"],
    profile: "release",
    features: "typeset",
    isSmall: true,
    optimise: FOR_GZIP,
  },
  { names: ["engine"], profile: "speed", features: "full", optimise: ["-O2", KEEP_FUNCTIONS_APART] },
];

/** One module stands in for both. */
const QUICK: Build[] = [{ names: ["small", "engine"], profile: "quick", features: "full,typeset" }];

const TARGETS = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");
const OUT = join(root, "build", "wasm");
const XTASK = ["--locked", "--quiet", "-p", "escalera-xtask", "--target-dir", join(TARGETS, "xtask")];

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

async function compile(
  { profile, features, isSmall }: Build,
  { cargo, args, env, forSize }: Toolchain,
): Promise<boolean> {
  const more = (isSmall && forSize) || { args: [], flags: [] };
  // Panic messages would otherwise hold the builder's own paths.
  const flags = [
    "-Ctarget-feature=+simd128",
    `-Clink-arg=-zstack-size=${STACK_BYTES}`,
    `--remap-path-prefix=${homedir()}=~`,
  ];
  const what = ["-p", "escalera-wasm", "--no-default-features", "--features", features];
  const how = ["--profile", profile, "--target", TARGET, "--target-dir", TARGETS];
  return start(cargo, ["build", "--locked", ...what, ...how, ...args, ...more.args], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: [...flags, ...more.flags].join("\x1f"),
  });
}

function wasmOpt(passes: string[], from: string, to: string): Promise<boolean> {
  const program = join(root, "node_modules", "binaryen", "bin", "wasm-opt");
  const options = [...passes, "--strip-debug", ...FEATURES.map((feature) => `--enable-${feature}`)];
  return start(process.execPath, [program, ...options, from, "-o", to]);
}

/** Like functions then lie together, which saves 13 KB gzipped. The levels keep the code written as tightly as it was. */
function sortFunctions(path: string): Promise<boolean> {
  writeFileSync(path, withRanksAsNames(readFileSync(path)));
  return wasmOpt(["--optimize-level=2", "--shrink-level=2", "--reorder-functions-by-name"], path, path);
}

async function bind(name: string, { profile, optimise, isSmall }: Build): Promise<boolean> {
  const compiled = join(TARGETS, TARGET, profile, "escalera_wasm.wasm");
  const [stamp, version] = [join(OUT, `${name}.stamp`), [profile, statSync(compiled).mtimeMs, optimise].join(" ")];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === version) return true;
  writeFileSync(stamp, "");
  if (!(await start("cargo", ["run", ...XTASK, "--", compiled, OUT, name]))) return false;
  const [bound, finished] = [join(OUT, `${name}_bg.wasm`), join(OUT, `${name}.wasm`)];
  if (optimise) {
    if (!(await wasmOpt(optimise, bound, finished))) return false;
    if (isSmall && !(await sortFunctions(finished))) return false;
  } else copyFileSync(bound, finished);
  writeFileSync(stamp, version);
  return true;
}

/** Linking uses one core, so the jobs run side by side. All of them end before a failure is reported. */
async function together(jobs: Promise<boolean>[], failure: string): Promise<void> {
  if ((await Promise.all(jobs)).includes(false)) fail(failure);
}

export async function buildWasm(isQuick: boolean): Promise<void> {
  const [builds, toolchain] = [isQuick ? QUICK : RELEASE, wasmToolchain()];
  mkdirSync(OUT, { recursive: true });
  if (isQuick) announce("Compiling the engine", "about 2 minutes the first time");
  else announce("Compiling the small and the full engine", "about 8 minutes the first time");
  const compiling = builds.map((build) => compile(build, toolchain));
  await together([...compiling, start("cargo", ["build", ...XTASK])], "The engine did not compile.");
  if (isQuick) announce("Writing its bindings", "some seconds");
  else announce("Writing their bindings, and running wasm-opt", "about a minute");
  await together(
    builds.flatMap((build) => build.names.map((name) => bind(name, build))),
    "The bindings could not be written.",
  );
  await writeCatalog(OUT);
  await writeOpening(OUT);
  await writeUsualFonts(OUT);
  writeSentences(OUT);
}
