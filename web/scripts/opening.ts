/** Writes and typesets the first step of the opening example, which the page shows while the engine downloads. */

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import type * as Engine from "#wasm/engine.js";
import type * as Small from "#wasm/small.js";

import { type FirstStep, gistOf, LAST } from "../components/first-step.ts";
import { LANGUAGES } from "../messages.ts";
import type { Request } from "../options.ts";
import { type Example, OPENING_TASK, requestOf } from "../page/example.ts";
import { formulasOnPage } from "../render/formulas.ts";
import { loadModule } from "./modules.ts";
import { fail, root } from "./shell.ts";

function openingExample(): Example {
  const folder = join(root, "web", "gallery");
  const examples = readdirSync(folder)
    .sort()
    .map((file) => JSON.parse(readFileSync(join(folder, file), "utf8")) as Example);
  return examples.find(({ request }) => request.task === OPENING_TASK) ?? fail("The gallery has no opening example.");
}

function firstStep(engine: typeof Engine, typesetter: Small.Typesetter, request: Request): FirstStep {
  const problem = new engine.Problem(Object.entries(request));
  const [echo, session] = [problem.echo(), problem.solve(Infinity, Infinity)];
  const summary = gistOf(session.summary());
  const answer = session.step(Uint32Array.of(LAST), "as-answer");
  const position = session.step(Uint32Array.of(1), "alone");
  const steps = [answer.step, position.step];
  const formulas = formulasOnPage(
    [...echo.blocks, ...steps.flatMap(({ blocks, aside }) => [...blocks, ...aside])],
    [...summary.pieces, ...steps.map(({ title }) => title)],
  );
  const html = (latex: string) => typesetter.html(latex) ?? fail(`${latex} could not be typeset.`);
  return {
    request,
    tasks: engine.catalog(request.lang ?? ""),
    echo,
    proved: session.isProved(),
    summary,
    answer,
    position,
    formulas: Object.fromEntries(formulas.map((latex) => [latex, html(latex)])),
  };
}

export async function writeOpening(folder: string): Promise<void> {
  const engine = await loadModule(folder, "engine");
  const typesetter = (await loadModule(folder, "small")).Typesetter.create();
  const example = openingExample();
  for (const lang of LANGUAGES) {
    const step = firstStep(engine, typesetter, { ...requestOf(example, lang), lang });
    writeFileSync(join(folder, `opening-${lang}.json`), JSON.stringify(step));
  }
}
