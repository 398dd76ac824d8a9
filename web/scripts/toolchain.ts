/** Finds, or sets up, a Rust that compiles to wasm32. */

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

import { fail, findProgram, installPackages, output } from "./shell.ts";

export const TARGET = "wasm32-unknown-unknown";

export const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];

export interface Toolchain {
  cargo: string;
  args: string[];
  /** For the wasm build alone. */
  env: NodeJS.ProcessEnv;
  /** What else makes a module small, where the standard library is compiled too. */
  forSize?: { args: string[]; flags: string[] };
}

function installedTarget(): Toolchain | undefined {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return libraries && existsSync(libraries) ? { cargo: "cargo", args: [], env: {} } : undefined;
}

function packagedProgram(debianPackage: string, name: string): string | undefined {
  return output("dpkg", ["-L", debianPackage])
    ?.split("\n")
    .find((path) => path.endsWith(`bin/${name}`));
}

/** Debian's Rust has no wasm32 library, but can compile one from its source. */
function debianToolchain(): Toolchain | undefined {
  const [rustc, cargo] = [packagedProgram("rustc-web", "rustc"), packagedProgram("cargo-web", "cargo")];
  if (!rustc || !cargo || !output("dpkg", ["-L", "rust-web-src"])?.includes("/library")) return undefined;
  const llvm = /LLVM version: (\d+)/.exec(output(rustc, ["-vV"]) ?? "")?.[1] ?? "";
  if (!findProgram([`wasm-ld-${llvm}`])) installPackages([`lld-${llvm}`], `Install wasm-ld ${llvm}.`);
  const env = { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: `wasm-ld-${llvm}` };
  // A panic then traps without its message, and `{:?}` writes nothing. The full engine still has both.
  const flags = ["-Zunstable-options", "-Cpanic=immediate-abort", "-Zfmt-debug=none"];
  const hasFlags = spawnSync(rustc, [...flags, "--print=sysroot"], { env: { ...process.env, ...env } }).status === 0;
  const forSize = { args: ["-Zbuild-std-features=optimize_for_size"], flags };
  return { cargo, args: ["-Zbuild-std=std,panic_abort"], env, ...(hasFlags && { forSize }) };
}

function addedTarget(): Toolchain | undefined {
  const added = spawnSync("rustup", ["target", "add", TARGET], { stdio: "ignore", timeout: 300_000 });
  return added.status === 0 ? installedTarget() : undefined;
}

export function wasmToolchain(): Toolchain {
  const found = installedTarget() ?? debianToolchain() ?? addedTarget();
  if (found) return found;
  installPackages(DEBIAN_PACKAGES, `Install Rust with rustup, then run:\n\n  rustup target add ${TARGET}\n`);
  return debianToolchain() ?? fail(`Could not set up Rust for wasm. Run:\n\n  rustup target add ${TARGET}\n`);
}
