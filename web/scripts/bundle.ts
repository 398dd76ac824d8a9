/** Bundles `dist/`: the site, the single file, the command and the package's entry point. */

import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { build, type InlineConfig } from "vite";

import { writeDeclarations } from "./declarations.ts";
import { writeNotices } from "./notices.ts";
import { root } from "./shell.ts";

const at = (...parts: string[]) => join(root, ...parts);

/** The browsers that have `light-dark()`, which the style sheets rely on. */
const BROWSERS = ["chrome123", "firefox120", "safari17.5"];

/** Where Vite lists the npm packages that it bundled. */
const LICENCES = "licences.json";

function bundle(options: NonNullable<InlineConfig["build"]>, more: InlineConfig = {}) {
  const common = { target: BROWSERS, modulePreload: false, emptyOutDir: false, chunkSizeWarningLimit: Infinity };
  return build({
    root,
    configFile: false,
    base: "./",
    logLevel: "warn",
    publicDir: false,
    build: { ...common, ...options },
    ...more,
  });
}

/** A classic script, so that it can also start from a blob. */
export async function buildWorker(): Promise<void> {
  await bundle({
    outDir: at("build", "wasm"),
    lib: {
      entry: at("web", "engine", "browser-worker.ts"),
      formats: ["iife"],
      name: "worker",
      fileName: () => "worker.js",
    },
  });
}

async function buildSite(): Promise<void> {
  await bundle({
    outDir: at("dist", "site"),
    assetsInlineLimit: 0,
    // The page names the script that it shares with the element, which saves a round trip.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === "html" ? files : []),
    },
    license: { fileName: LICENCES },
    rolldownOptions: {
      input: { index: at("index.html"), embed: at("web", "embed.ts") },
      output: { entryFileNames: ({ name }) => (name === "embed" ? "embed.js" : "assets/[name]-[hash].js") },
    },
  });
}

async function buildSingleFile(): Promise<void> {
  await bundle({
    outDir: at("build", "single"),
    assetsInlineLimit: () => true,
    rolldownOptions: {
      input: at("web", "page", "main.ts"),
      output: { entryFileNames: "main.js", codeSplitting: false },
    },
  });
  // In a script, these two sequences would end the element or start a comment.
  const script = readFileSync(at("build", "single", "main.js"), "utf8").replace(/<(?=\/script|!--)/gi, "\\x3c");
  const notices = readFileSync(at("dist", "site", "NOTICES.txt"), "utf8").replaceAll("--", "- -");
  const page = readFileSync(at("index.html"), "utf8").replace(
    /<script.*<\/script>/,
    () => `<script type="module">${script}</script>`,
  );
  writeFileSync(at("dist", "site", "escalera.html"), `${page}<!--\n${notices}\n-->\n`);
}

async function buildCommand(): Promise<void> {
  const input = {
    cli: at("web", "command", "cli.ts"),
    index: at("web", "command", "run.ts"),
    worker: at("web", "engine", "node-worker.ts"),
  };
  const output = { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" };
  const license = { fileName: LICENCES };
  await bundle(
    {
      ssr: true,
      outDir: at("dist"),
      target: "node20",
      cssTarget: BROWSERS,
      license,
      rolldownOptions: { input, output },
    },
    { ssr: { noExternal: true } },
  );
  chmodSync(at("dist", "cli.js"), 0o755);
}

export async function buildDist(withSingleFile: boolean): Promise<void> {
  rmSync(at("dist"), { recursive: true, force: true });
  await buildSite();
  await buildCommand();
  const licences = [at("dist", "site", LICENCES), at("dist", LICENCES)];
  writeNotices(at("dist", "site", "NOTICES.txt"), licences);
  licences.forEach((list) => rmSync(list));
  copyFileSync(at("LICENSE-MIT"), at("dist", "site", "LICENSE.txt"));
  if (withSingleFile) await buildSingleFile();
  writeDeclarations();
}
