/** Calls into the worker, one at a time. A stopped or crashed worker is replaced at the next call. */

import type { Notice, Picture } from "#wasm/engine.js";

import { chooseLanguage, type Language, type MessageKey, type Say } from "../messages.ts";
import type {
  FromWorker,
  Job,
  Method,
  ModuleName,
  Part,
  Progress,
  Supply,
  ToWorker,
  Understanding,
} from "./protocol.ts";
import type { Service } from "./service.ts";

export interface WorkerHandle {
  post(message: ToWorker): void;
  terminate(): void;
}

/** What differs between a browser and Node. */
export interface Platform {
  /** The module that a worker starts with. The other is loaded when a call needs it. */
  first: ModuleName;
  compile(name: ModuleName): Promise<WebAssembly.Module>;
  /** For the small engine. */
  sentences(language: Language): Promise<string>;
  /** Rejects if the worker cannot start. */
  spawn(receive: (message: FromWorker, sender: WorkerHandle) => void): Promise<WorkerHandle>;
}

export type Trouble = "refused" | "wrong-call" | "timeout" | "stopped" | "crashed" | "unavailable";

export class EngineError extends Error {
  constructor(
    readonly trouble: Trouble,
    readonly notice?: Notice,
    detail = "",
    readonly picture?: Picture,
  ) {
    super(notice?.message ?? (detail || trouble));
  }

  /** The engine's own notice, or one in its form for a trouble that it could not report. */
  describe(say: Say): Notice {
    const codes: Partial<Record<Trouble, string>> = { timeout: "timeout", crashed: "limit" };
    return (
      this.notice ?? {
        code: codes[this.trouble] ?? "unsupported",
        message: say(`trouble.${this.trouble}` as MessageKey),
      }
    );
  }
}

export interface Watch {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  onUnderstood?: (understanding: Understanding) => void;
}

/** An abandoned call usually ends within this, which spares the worker. */
const GRACE_MS = 60;

/** The engine watches its own deadline, but not from inside one operation on huge numbers. */
const OVERTIME_MS = 300;

/** The longest delay that a timer can hold. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type Arguments<M extends Method> = Parameters<Service[M]> extends [Job, ...infer Rest] ? Rest : never;

export class Engine {
  private readonly downloads = new Map<Part, Promise<Supply>>();
  private worker: WorkerHandle | undefined;
  /** The parts that this worker has. */
  private readonly loaded = new Set<Part>();
  private receive: ((message: FromWorker) => void) | undefined;
  /** Ends with the last call. Undefined when there is none. */
  private queue: Promise<unknown> | undefined;

  constructor(private readonly platform: Platform) {}

  call<M extends Method>(method: M, job: Job, args: Arguments<M>, watch: Watch = {}): Promise<ReturnType<Service[M]>> {
    const attempt = () => this.attempt(method, job, args, watch);
    // An idle worker gets the call at once, and so computes while the page draws.
    const result = this.queue ? this.queue.then(attempt) : attempt();
    const leave = () => {
      if (this.queue === queue) this.queue = undefined;
    };
    const queue = (this.queue = result.then(leave, leave));
    return result as Promise<ReturnType<Service[M]>>;
  }

  /** Starts a download that no call waits for yet. The call that needs it reports any failure. */
  prefetch(part: Part): void {
    this.download(part).catch(() => undefined);
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private async attempt(method: Method, job: Job, args: unknown[], watch: Watch): Promise<unknown> {
    for (;;) {
      const part = this.partFor(method, job);
      if (part) this.prefetch(part);
      const worker = this.worker ?? (await this.start());
      if (part && !this.loaded.has(part)) await this.load(worker, part);
      if (watch.signal?.aborted) throw new EngineError("stopped");
      const reply = await this.exchange(worker, { kind: "call", method, args: [job, ...args] }, job.seconds, watch);
      if (watch.signal?.aborted) throw new EngineError("stopped");
      if (reply.kind === "done") return reply.value;
      if (reply.failure.kind !== "needs-full-engine") {
        // Only ending the worker gives back the memory that a long run took.
        if (reply.failure.error.code === "timeout") this.close();
        throw new EngineError(
          reply.failure.error.code === "timeout" ? "timeout" : reply.failure.kind,
          reply.failure.error,
          "",
          reply.failure.kind === "refused" ? reply.failure.picture : undefined,
        );
      }
      await this.load(worker, "engine");
    }
  }

  /** What a call needs, besides an engine. */
  private partFor(method: Method, { request }: Job): Part | undefined {
    if (method === "typeset") return "small";
    const hasSentences = this.platform.first === "engine" || this.loaded.has("engine");
    return hasSentences || method === "forget" ? undefined : chooseLanguage([request.lang]);
  }

  private exchange(worker: WorkerHandle, call: ToWorker, seconds: number | undefined, watch: Watch) {
    const { signal, onProgress, onUnderstood } = watch;
    let [grace, deadline]: (ReturnType<typeof setTimeout> | undefined)[] = [];
    let abandon = () => {};
    return new Promise<Extract<FromWorker, { kind: "done" | "failed" }>>((resolve, reject) => {
      const kill = (trouble: Trouble, detail?: string) => {
        this.close();
        reject(new EngineError(trouble, undefined, detail));
      };
      abandon = () => (grace = setTimeout(kill, GRACE_MS, "stopped"));
      signal?.addEventListener("abort", abandon);
      const startClock = () => {
        clearTimeout(deadline);
        if (seconds !== undefined)
          deadline = setTimeout(kill, Math.min(1000 * seconds + OVERTIME_MS, LONGEST_TIMER_MS), "timeout");
      };
      startClock();
      this.receive = (message) => {
        if (message.kind === "understood") {
          // The engine's own clock starts only now.
          startClock();
          onUnderstood?.(message);
        } else if (message.kind === "progress") onProgress?.(message);
        else if (message.kind === "crashed") kill("crashed", message.detail);
        else resolve(message);
      };
      worker.post(call);
    }).finally(() => {
      [grace, deadline].forEach(clearTimeout);
      signal?.removeEventListener("abort", abandon);
    });
  }

  private async start(): Promise<WorkerHandle> {
    this.loaded.clear();
    const spawned = this.platform.spawn((message, sender) => {
      // Messages from a worker that has been replaced mean nothing.
      if (sender === this.worker) this.receive?.(message);
    });
    try {
      // A worker that replaces another gets all that was downloaded, so as not to try the small engine first.
      const parts = new Set([this.platform.first, ...this.downloads.keys()]);
      const [worker] = await Promise.all([spawned, this.download(this.platform.first)]);
      for (const part of parts) await this.load(worker, part);
      return (this.worker = worker);
    } catch (error) {
      spawned.then(
        (worker) => worker.terminate(),
        () => undefined,
      );
      throw new EngineError("unavailable", undefined, String(error));
    }
  }

  private async load(worker: WorkerHandle, part: Part): Promise<void> {
    if (this.loaded.has(part)) return;
    worker.post(await this.download(part));
    this.loaded.add(part);
  }

  /** A download that failed is tried again at the next call. */
  private async download(part: Part): Promise<Supply> {
    const supply = this.downloads.get(part) ?? this.fetch(part);
    this.downloads.set(part, supply);
    try {
      return await supply;
    } catch (error) {
      this.downloads.delete(part);
      throw new EngineError("unavailable", undefined, String(error));
    }
  }

  private async fetch(part: Part): Promise<Supply> {
    return part === "small" || part === "engine"
      ? { kind: "module", name: part, module: await this.platform.compile(part) }
      : { kind: "sentences", language: part, text: await this.platform.sentences(part) };
  }
}
