/** The programs that tests and benchmarks drive, found or installed. */

import { existsSync } from "node:fs";

import { fail, findProgram, installPackages } from "./shell.ts";

interface Program {
  /** The variable that names it, for the tests and for the user. */
  variable: string;
  names: string[];
  /** Where it is when it is not on the path. */
  places?: string[];
  packages: string[];
}

export const CHROMIUM: Program = {
  variable: "CHROMIUM",
  names: ["chromium", "chromium-browser", "google-chrome", "chrome"],
  places: [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ],
  packages: ["chromium"],
};

export const FIREFOX: Program = {
  variable: "FIREFOX",
  names: ["firefox-esr", "firefox"],
  places: ["/Applications/Firefox.app/Contents/MacOS/firefox"],
  packages: ["firefox-esr"],
};

export const SINGULAR: Program = {
  variable: "SINGULAR",
  names: ["Singular"],
  packages: ["singular-ui", "singular-modules", "singular-data"],
};

export const PDFLATEX: Program = { variable: "PDFLATEX", names: ["pdflatex"], packages: ["texlive-latex-base"] };

function find({ variable, names, places = [] }: Program): string | undefined {
  return process.env[variable] ?? findProgram(names) ?? places.find((path) => existsSync(path));
}

/** The path of each program, by its variable. Whatever is missing is installed with one command. */
export function provide(programs: Program[]): Record<string, string> {
  const advice = (missing: Program[]) =>
    missing.map(({ names, variable }) => `Install ${names[0]}, or set ${variable} to its path.`).join("\n");
  const missing = programs.filter((program) => !find(program));
  if (missing.length > 0)
    installPackages(
      missing.flatMap(({ packages }) => packages),
      advice(missing),
    );
  return Object.fromEntries(programs.map((program) => [program.variable, find(program) ?? fail(advice([program]))]));
}
