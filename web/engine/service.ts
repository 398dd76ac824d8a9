/** The worker's side: runs the wasm engine, and keeps each owner's solved problem. */

import * as engine from "#wasm/engine.js";
import * as small from "#wasm/small.js";

import type { Request } from "../options.ts";
import { formulasOnPage, TYPESET_AT_ONCE } from "../render/formulas.ts";
import type { FromWorker, Job, ModuleName, ToWorker, Understanding } from "./protocol.ts";

const PROGRESS_INTERVAL_MS = 120;

const entries = (request: Request) =>
  Object.entries(request).filter((entry): entry is [string, string] => entry[1] !== undefined);

const post = (message: FromWorker) => postMessage(message);

function createService() {
  const memories = new Map<ModuleName, WebAssembly.Memory>();
  const solved = new Map<number, { key: string; session: engine.Session }>();
  let typesetter: small.Typesetter | undefined;
  /** An edit leaves most of the echo as it was. */
  let echoed = new Map<string, string>();

  /** Once the full engine is there, it does all the algebra. */
  const algebra = () => (memories.has("engine") ? engine : small);

  function load(name: ModuleName, module: WebAssembly.Module): void {
    memories.set(name, { small, engine }[name].initSync({ module }).memory);
    if (name === "engine") [...solved.keys()].forEach(forget);
  }

  function withProblem<T>(request: Request, use: (problem: engine.Problem) => T): T {
    const problem = new (algebra().Problem)(entries(request));
    try {
      return use(problem);
    } finally {
      problem.free();
    }
  }

  function forget(owner: number): void {
    solved.get(owner)?.session.free();
    solved.delete(owner);
  }

  function session({ owner, request, seconds = Infinity }: Job): engine.Session {
    const [key, known] = [JSON.stringify(request), solved.get(owner)];
    if (known?.key === key) return known.session;
    forget(owner);
    const fresh = withProblem(request, (problem) => problem.solve(1000 * seconds, PROGRESS_INTERVAL_MS));
    solved.set(owner, { key, session: fresh });
    return fresh;
  }

  /** Undefined for a formula that cannot be typeset. */
  const htmlOf = (latex: string) => (typesetter ??= small.Typesetter.create()).html(latex);

  /** The HTML of the first formula, and of as many more as there is time for. */
  function typeset(formulas: string[], milliseconds: number): (string | undefined)[] {
    const deadline = performance.now() + milliseconds;
    const html = [];
    for (const latex of formulas) {
      html.push(htmlOf(latex));
      if (performance.now() > deadline) break;
    }
    return html;
  }

  function understand(request: Request): Understanding {
    const echo = withProblem(request, (problem) => problem.echo());
    const before = echoed;
    echoed = new Map();
    for (const latex of formulasOnPage(echo.blocks).slice(0, TYPESET_AT_ONCE)) {
      const html = before.get(latex) ?? htmlOf(latex);
      if (html) echoed.set(latex, html);
    }
    return { kind: "understood", echo, formulas: Object.fromEntries(echoed) };
  }

  const words = (path: number[]) => Uint32Array.from(path);

  const methods = {
    catalog: ({ request }: Job) => algebra().catalog(request.lang ?? ""),
    paste: ({ request }: Job) => algebra().paste(entries(request)),
    definitions: ({ request }: Job) => algebra().definitions(entries(request)),
    example: ({ request }: Job, term: string) => algebra().example(entries(request), term),
    exercises: (_: Job, plan: engine.Plan) => algebra().exercises(plan),
    worksheet: (_: Job, plan: engine.Plan, addresses: engine.Address[]) => algebra().worksheet(plan, addresses),
    echo: ({ request }: Job) => withProblem(request, (problem) => problem.echo()),
    exportTo: ({ request }: Job, system: string) => withProblem(request, (problem) => problem.exportTo(system)),
    isProved: (job: Job) => session(job).isProved(),
    /** Tells what it has understood, and solves it without waiting for the page. Gives whether the answer is proved. */
    begin(job: Job) {
      post(understand(job.request));
      return session(job).isProved();
    },
    answer: (job: Job, withSteps: boolean) =>
      withSteps
        ? session(job).answer(true)
        : withProblem(job.request, (problem) => problem.answer(1000 * (job.seconds ?? Infinity), PROGRESS_INTERVAL_MS)),
    step: (job: Job, path: number[], setting: engine.Setting) => session(job).step(words(path), setting),
    /** The job is the general problem, and `valued` the same with the values of its parameters. */
    sliders: (job: Job, valued: Request) => session(job).sliders(entries(valued)),
    summary: (job: Job) => session(job).summary(),
    outline: (job: Job, path: number[]) => session(job).outline(words(path)),
    check: (job: Job, path: number[], question: number, answer: string) =>
      session(job).check(words(path), question, answer),
    walkthrough: (job: Job) => session(job).walkthrough(),
    text: (job: Job, withSteps: boolean) => session(job).text(withSteps),
    latex: (job: Job, asDocument: boolean) => session(job).latex(asDocument),
    stepLatex: (job: Job, path: number[], formula: number | undefined, setting: engine.Setting) =>
      session(job).stepLatex(words(path), formula, setting),
    typeset: (_: Job, formulas: string[], milliseconds = Infinity) => typeset(formulas, milliseconds),
    forget: ({ owner }: Job) => forget(owner),
    /** Wasm memory never shrinks, so this is also its peak. */
    memoryBytes: (_: Job) => [...memories.values()].reduce((sum, memory) => sum + memory.buffer.byteLength, 0),
  };
  return { load, methods };
}

export type Service = ReturnType<typeof createService>["methods"];

function isFailure(thrown: unknown): thrown is engine.Failure {
  return typeof thrown === "object" && thrown !== null && "kind" in thrown;
}

/** Answers through the worker's global `postMessage`, which the engine also uses for its progress. */
export function serve(): (message: ToWorker) => void {
  const { load, methods } = createService();
  return (message) => {
    try {
      if (message.kind === "module") load(message.name, message.module);
      else if (message.kind === "sentences") small.supplySentences(message.language, message.text);
      else post({ kind: "done", value: (methods[message.method] as (...args: unknown[]) => unknown)(...message.args) });
    } catch (thrown) {
      post(isFailure(thrown) ? { kind: "failed", failure: thrown } : { kind: "crashed", detail: String(thrown) });
    }
  };
}
