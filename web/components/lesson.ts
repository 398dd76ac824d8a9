/** One problem's state: what was understood, the answer, and the step in view. */

import type { Echo, Position, Setting, Sliders, TaskInfo } from "#wasm/engine.js";

import { engine } from "../engine/browser.ts";
import { type Arguments, EngineError, type Watch } from "../engine/client.ts";
import type { Job, Method, Progress, Understanding } from "../engine/protocol.ts";
import { type Say, speaker } from "../messages.ts";
import { AUTO, isSameRequest, type Request } from "../options.ts";
import { registerFonts } from "../render/fonts.ts";
import { blocksNode, prepareNodes, prepareStep } from "../render/nodes.ts";
import { supply } from "../render/typeset.ts";
import { type FirstStep, type Gist, gistOf, isAnswer, LAST } from "./first-step.ts";
import { Score } from "./score.ts";

/** No lesson computes for longer than this without being told to go on. */
const BUDGET_SECONDS = 10;

/** The last step stays as it is for this long, while the next is computed. */
const LONGEST_STALE_MS = 250;

/** What is not in view yet is prepared once the reader has paused this long. */
const PAUSE_MS = 200;

let owners = 0;

/** The tasks in each language, which all the lessons on a page share. */
const catalogs = new Map<string | undefined, TaskInfo[]>();

/** Without the options that leave the problem the same. */
const problemOf = (request: Request) =>
  JSON.stringify({ ...request, lang: undefined, pairs: undefined, verify: undefined });

/** With no values for its parameters. */
const generalOf = (request: Request): Request => {
  const valued = (request.at ?? "").split(/[,;\n]/).map((entry) => entry.split("=")[0]?.trim());
  const params = new Set([...(request.params ?? "").split(/[,;\s]+/), ...valued].filter(Boolean));
  return { ...request, at: "", pairs: "", params: [...params].join(",") };
};

/** Fires `change` whenever there is something new to show, and `step` when that is another step. */
export class Lesson extends EventTarget {
  request: Request = {};
  /** Where the reader has asked to be. `position` follows. */
  path = [1];
  echo: Echo | undefined;
  /** It is there as soon as the problem is solved. */
  summary: Gist | undefined;
  /** Unless it is in view, it follows the step. */
  answer: Position | undefined;
  position: Position | undefined;
  /** Those of the last problem that could be read. */
  variables: string[] = [];
  /** They outlast the values that they set, even those at which there is no answer. */
  sliders: Sliders | undefined;
  score = new Score();
  /** Whether the echo and the answer are still those of earlier values. */
  isBehind = false;
  /** Whether the step that was asked for is slow to come, as when the engine is still downloading. */
  isLate = false;
  proved = true;
  working = false;
  progress: Progress | undefined;
  error: EngineError | undefined;
  /** How long the answer took, in milliseconds. */
  elapsed = 0;

  private readonly owner = ++owners;
  /** The worker keeps the general problem too, since that has the special values. */
  private readonly generalOwner = ++owners;
  /** The values that a slider has asked for, while earlier ones are still being computed. */
  private waiting: { at: string; path: number[] } | undefined;
  private following: AbortSignal | undefined;
  private seconds: number | undefined;
  private problem = new AbortController();
  private moves = 0;
  private isAnswerOpen = false;
  /** The step that is likely to be asked for next, ready to be shown. */
  private ahead: { request: Request; path: number[]; position: Position } | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;
  /** What `auto` last turned out to be, so that its boxes stay while the text is read again. */
  private lastTask: string | undefined;

  get say(): Say {
    return speaker(this.request.lang);
  }

  get tasks(): TaskInfo[] | undefined {
    return catalogs.get(this.request.lang);
  }

  /** The first task is the default. */
  get task(): TaskInfo | undefined {
    const wanted = this.request.task === AUTO ? this.lastTask : this.request.task;
    return this.tasks?.find(({ id }) => id === wanted) ?? this.tasks?.[0];
  }

  /** Whatever belonged to the previous problem goes at once, so that nothing stale is ever shown. */
  load(request: Request, path = [1], unlimited = false): void {
    this.clear(request, path, true);
    this.seconds = unlimited ? undefined : BUDGET_SECONDS;
    registerFonts();
    void this.guarded(async () => {
      const solved = await this.solve((echo) => {
        // The full engine says it again, if it takes over.
        if (this.echo) return;
        this.understand(echo);
        // Drawing the echo now would hold up the next call, if the answer is there too.
        setTimeout(() => this.changed());
      });
      // The worker writes the step while the page reads the summary's formulas.
      const [brief] = await Promise.all([this.sumUp(), this.prepare(this.path)]);
      Object.assign(this, solved, brief);
      await this.fetchStep();
    }).then(() => this.fetchSliders(request));
  }

  /** Takes a first step that was written beforehand, if the lesson is still waiting for the engine to begin that one. */
  adopt({ request, tasks, formulas, echo, proved, summary, answer, position }: FirstStep): void {
    if (!this.working || this.echo || this.path.join() !== "1" || !isSameRequest(request, this.request)) return;
    this.abandonCalls();
    catalogs.set(request.lang, tasks);
    supply(formulas);
    this.understand(echo);
    [this.proved, this.summary, this.answer] = [proved, summary, answer];
    this.show(position);
  }

  private understand(echo: Echo): void {
    [this.echo, this.lastTask, this.variables] = [echo, echo.task, echo.vars];
  }

  private async solve(onEcho: (echo: Echo) => void): Promise<Pick<Lesson, "proved" | "elapsed">> {
    const { watch } = this;
    let started = 0;
    const onUnderstood = ({ echo, formulas }: Understanding) => {
      if (watch.signal?.aborted) return;
      started = performance.now();
      supply(formulas);
      onEcho(echo);
    };
    const proved = await engine.call("begin", this.job, [], { ...watch, onUnderstood });
    return { proved, elapsed: performance.now() - started };
  }

  private async sumUp(): Promise<Pick<Lesson, "answer" | "summary">> {
    const summary = gistOf(await this.ask("summary"));
    await this.unlessReplaced(prepareNodes([], summary.pieces));
    // The marks beside a student's working are part of the answer.
    const isInView = this.isAnswerOpen || this.request.task === "working";
    return { summary, answer: isInView ? await this.step([LAST], "as-answer") : undefined };
  }

  openAnswer(isOpen: boolean): void {
    this.isAnswerOpen = isOpen;
    if (isOpen) void this.guarded(() => this.fetchAnswer());
  }

  private async fetchAnswer(): Promise<void> {
    const { request, summary } = this;
    if (this.answer || !summary || this.isBehind) return;
    const answer = await this.step([LAST], "as-answer");
    if (this.request !== request || this.summary !== summary) return;
    this.answer ??= answer;
    this.changed();
  }

  private async readAhead({ path, step }: Position): Promise<void> {
    if (step.number < step.total) await this.prepare([...path.slice(0, -1), step.number + 1]);
  }

  private async prepare(path: number[]): Promise<void> {
    const { request } = this;
    const position = await this.step(path, "alone");
    if (this.request !== request) return;
    blocksNode(position.step.blocks, this.say);
    this.ahead = { request, path, position };
  }

  /** Once only, since a step's nodes belong to one showing of it. */
  private takeAhead(): Position | undefined {
    const { request, path, position } = this.ahead ?? {};
    this.ahead = undefined;
    return request === this.request && path?.join() === this.path.join() ? position : undefined;
  }

  private awaitPause(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      if (!this.position || this.isSliding) return;
      if (this.isBehind) return void this.follow();
      // If this fails, so will the move to that step.
      this.readAhead(this.position).catch(() => undefined);
      void this.guarded(() => this.fetchAnswer());
    }, PAUSE_MS);
  }

  /** Gives the parameters these values, or none. The last step stays until the next is ready, and values that come too fast are skipped. */
  slide(at: string, mayShowAnswer: boolean): void {
    const { path, position, request } = this;
    // The answer has the solutions and their pictures. Another step stays once there are values.
    const isAtEnd = !position || (path.length === 1 && position.step.number === position.step.total);
    const target = mayShowAnswer && (isAtEnd || !request.at || !at) ? [LAST] : path.slice(0, 1);
    if (this.working) return this.load({ ...request, at, pairs: "" }, target);
    this.waiting = { at, path: target };
    if (!this.isSliding) void this.follow();
  }

  /** Takes up the values that are waiting, or without any, catches up with the last ones. */
  private async follow(): Promise<void> {
    const { signal } = this.problem;
    this.following = signal;
    do {
      const { waiting } = this;
      if (waiting) {
        [this.request, this.path] = [{ ...this.request, at: waiting.at, pairs: "" }, waiting.path];
        [this.waiting, this.score] = [undefined, new Score()];
      }
      const timer = setTimeout(() => signal.aborted || this.blank(true), LONGEST_STALE_MS);
      await this.guarded(() => (waiting ? this.takeValues() : this.catchUp()));
      clearTimeout(timer);
      if (this.error && !signal.aborted) {
        this.echo = undefined;
        this.changed();
      }
    } while (this.waiting && !signal.aborted);
    if (this.following === signal) this.following = undefined;
    this.awaitPause();
  }

  /** The step comes first. The echo and the answer wait for a pause, or if that is open, until no newer values do. */
  private async takeValues(): Promise<void> {
    this.sliders &&= await this.askSliders();
    if (this.position) {
      this.isBehind = true;
      await this.fetchStep();
      if (this.summary && (this.waiting || !this.isAnswerOpen)) return;
    }
    await this.catchUp();
  }

  private async catchUp(): Promise<void> {
    let { echo } = this;
    const solved = await this.solve((understood) => (echo = understood));
    Object.assign(this, solved, await this.sumUp(), { echo, error: undefined, isBehind: false });
    if (this.position) this.changed();
    else await this.fetchStep();
  }

  private async askSliders(): Promise<Sliders> {
    const job = { owner: this.generalOwner, request: generalOf(this.request), seconds: BUDGET_SECONDS };
    // Until there are values, the problem in hand is the general one.
    if (!this.request.at && this.summary && !this.isSliding) return this.ask("sliders", this.request);
    return engine.call("sliders", job, [this.request], { signal: this.problem.signal });
  }

  /** The lesson does without them if the general problem has no answer. */
  private async fetchSliders(request: Request): Promise<void> {
    if (this.request !== request || !(request.at || (this.summary && this.echo?.params.length))) return;
    const sliders = await this.askSliders().catch(() => undefined);
    if (this.request !== request) return;
    this.sliders = sliders;
    this.changed();
    if (sliders?.plane && this.position && isAnswer(this.position)) this.go(this.path);
  }

  /** Holds a problem without solving it. */
  clear(request: Request, path = [1], working = false): void {
    this.abandonCalls();
    if (problemOf(request) !== problemOf(this.request)) this.score = new Score();
    if (problemOf(generalOf(request)) !== problemOf(generalOf(this.request))) this.sliders = undefined;
    [this.request, this.path, this.waiting] = [request, path, undefined];
    this.blank(working);
    // The lesson's own calls report an engine that does not start.
    if (!this.tasks) this.fetchTasks().catch(() => undefined);
  }

  private blank(working: boolean): void {
    this.echo = this.answer = this.summary = this.position = this.progress = this.error = undefined;
    [this.working, this.isBehind] = [working, false];
    this.changed();
  }

  private async fetchTasks(): Promise<void> {
    const { request } = this;
    catalogs.set(request.lang, await engine.call("catalog", { owner: 0, request }, []));
    this.changed();
  }

  private abandonCalls(): void {
    this.problem.abort();
    this.problem = new AbortController();
  }

  stop(): void {
    this.abandonCalls();
    this.fail(new EngineError("stopped"));
  }

  /** Frees the worker's copy. Any later call solves the problem again. */
  release(): void {
    if (this.working) this.stop();
    clearTimeout(this.pause);
    if (this.summary) this.ask("forget").catch(() => undefined);
    if (this.sliders) engine.call("forget", { owner: this.generalOwner, request: {} }, []).catch(() => undefined);
  }

  go(path: number[]): void {
    this.path = path;
    if (this.summary) void this.guarded(() => this.fetchStep());
  }

  /** To a step of the lesson in view, which may be one opened from another. */
  goToStep(number: number): void {
    const total = this.position?.path.length === this.path.length ? this.position.step.total : LAST;
    const step = Math.min(Math.max(number, 1), total);
    if (step !== this.stepNumber) this.go([...this.path.slice(0, -1), step]);
  }

  get isSliding(): boolean {
    return this.following === this.problem.signal;
  }

  get stepNumber(): number {
    return this.path.at(-1) ?? 1;
  }

  /** Rejects if the problem changes first. */
  ask<M extends Method>(method: M, ...args: Arguments<M>) {
    return engine.call(method, this.job, args, this.watch);
  }

  private get job(): Job {
    return { owner: this.owner, request: this.request, seconds: this.seconds };
  }

  private get watch(): Watch {
    const { signal } = this.problem;
    const onProgress = (progress: Progress) => {
      if (signal.aborted) return;
      this.progress = progress;
      this.changed();
    };
    return { signal, onProgress };
  }

  /** A step with its formulas typeset. Rejects if the problem changes first. */
  async step(path: number[], setting: Setting): Promise<Position> {
    const position = await this.ask("step", path, setting);
    await this.unlessReplaced(prepareStep(position));
    return position;
  }

  private async unlessReplaced(work: Promise<void>): Promise<void> {
    const { signal } = this.problem;
    await work;
    if (signal.aborted) throw new EngineError("stopped");
  }

  /** Shows whatever goes wrong in `work`, unless its problem has been replaced by then. */
  async guarded(work: () => Promise<void>): Promise<void> {
    const { signal } = this.problem;
    try {
      await work();
    } catch (error) {
      if (!signal.aborted)
        this.fail(error instanceof EngineError ? error : new EngineError("crashed", undefined, String(error)));
    }
  }

  private async fetchStep(): Promise<void> {
    const move = ++this.moves;
    const timer = setTimeout(() => {
      this.isLate ||= move === this.moves;
      this.changed();
    }, LONGEST_STALE_MS);
    const position = await Promise.resolve(this.takeAhead() ?? this.step(this.path, "alone")).finally(() =>
      clearTimeout(timer),
    );
    if (move !== this.moves) return;
    const picture = this.sliders?.plane;
    if (picture && isAnswer(position)) position.step.aside.push({ kind: "picture", picture });
    this.show(position);
  }

  private show(position: Position): void {
    [this.position, this.path, this.working, this.isLate] = [position, position.path, false, false];
    this.changed();
    this.dispatchEvent(new Event("step"));
    this.awaitPause();
  }

  private fail(error: EngineError): void {
    [this.error, this.working, this.isBehind] = [error, false, false];
    this.answer = this.summary = this.position = undefined;
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}
