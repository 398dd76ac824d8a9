/** The worker's side: runs the wasm engine, and keeps each owner's solved problem. */

import * as engine from "#wasm/engine.js";
import * as fast from "#wasm/fast.js";

import type { Request } from "../options.ts";
import type { FromWorker, Job, ToWorker } from "./protocol.ts";

const PROGRESS_INTERVAL_MS = 120;

type Post = (message: FromWorker) => void;

function createService(post: Post, memories: Map<string, WebAssembly.Memory>) {
  const solved = new Map<number, { key: string; session: engine.Session }>();

  function withProblem<T>(request: Request, use: (problem: engine.Problem) => T): T {
    const problem = new engine.Problem(request);
    try {
      return use(problem);
    } finally {
      problem.free();
    }
  }

  function host(seconds = Infinity): engine.Host {
    const deadline = performance.now() + 1000 * seconds;
    let nextReport = performance.now() + PROGRESS_INTERVAL_MS;
    return {
      keepGoing(stage, first, second) {
        const now = performance.now();
        // The fast module reports nothing while it runs, so its start is always announced.
        if (now > nextReport || stage === "fast") {
          nextReport = now + PROGRESS_INTERVAL_MS;
          post({ kind: "progress", progress: { stage, first, second } });
        }
        return now < deadline;
      },
      fastBasis: (system) => (memories.has("fast") ? fast.basis(system) : undefined),
    };
  }

  function forget(owner: number): void {
    solved.get(owner)?.session.free();
    solved.delete(owner);
  }

  function session({ owner, request, seconds }: Job): engine.Session {
    const [key, known] = [JSON.stringify(request), solved.get(owner)];
    if (known?.key === key) return known.session;
    forget(owner);
    const fresh = withProblem(request, (problem) => problem.solve(host(seconds)));
    solved.set(owner, { key, session: fresh });
    return fresh;
  }

  const words = (path: number[]) => Uint32Array.from(path);

  return {
    catalog: ({ request }: Job) => engine.catalog(request.lang ?? ""),
    echo: ({ request }: Job) => withProblem(request, (problem) => problem.echo()),
    exportTo: ({ request }: Job, system: string) => withProblem(request, (problem) => problem.exportTo(system)),
    isProved: (job: Job) => session(job).isProved(),
    answer: (job: Job, withSteps: boolean) => session(job).answer(withSteps),
    step: (job: Job, path: number[], setting: engine.Setting) => session(job).step(words(path), setting),
    outline: (job: Job, path: number[]) => session(job).outline(words(path)),
    check: (job: Job, path: number[], question: number, answer: string) =>
      session(job).check(words(path), question, answer),
    walkthrough: (job: Job) => session(job).walkthrough(),
    text: (job: Job, withSteps: boolean) => session(job).text(withSteps),
    latex: (job: Job, asDocument: boolean) => session(job).latex(asDocument),
    stepLatex: (job: Job, path: number[], formula: number | undefined, setting: engine.Setting) =>
      session(job).stepLatex(words(path), formula, setting),
    forget: ({ owner }: Job) => forget(owner),
    /** Wasm memory never shrinks, so this is also its peak. */
    memoryBytes: (_: Job) => [...memories.values()].reduce((sum, memory) => sum + memory.buffer.byteLength, 0),
  };
}

export type Service = ReturnType<typeof createService>;

function isFailure(thrown: unknown): thrown is engine.Failure {
  return typeof thrown === "object" && thrown !== null && "kind" in thrown;
}

/** Returns the handler for the client's messages. */
export function serve(post: Post): (message: ToWorker) => void {
  const memories = new Map<string, WebAssembly.Memory>();
  const service = createService(post, memories);
  return (message) => {
    try {
      if (message.kind === "module") {
        memories.set(message.name, { engine, fast }[message.name].initSync({ module: message.module }).memory);
      } else {
        post({ kind: "done", value: (service[message.method] as (...args: unknown[]) => unknown)(...message.args) });
      }
    } catch (thrown) {
      post(isFailure(thrown) ? { kind: "failed", failure: thrown } : { kind: "crashed", detail: String(thrown) });
    }
  };
}
