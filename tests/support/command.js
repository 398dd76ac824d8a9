import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..", "..");
export const cli = join(root, "dist", "cli.js");

export function execute(program, args, options = {}) {
  return spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 30, input: "", ...options });
}

export function escalera(args, input = "", options = {}) {
  return execute(process.execPath, [cli, ...args], { input, ...options });
}

/** An empty folder outside the checkout, removed when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "escalera-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const gallery = readdirSync(join(root, "web", "gallery")).map((file) => ({
  name: file.replace(/^\d+-|\.json$/g, ""),
  ...JSON.parse(readFileSync(join(root, "web", "gallery", file), "utf8")),
}));

export const example = (name) => gallery.find((each) => each.name === name).request;
