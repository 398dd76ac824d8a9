#!/usr/bin/env node
/** The `escalera` command. Status 0 is an answer, 1 a refusal, and 2 a wrong call. */

import { cpSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";

import type { Notice } from "#wasm/engine.js";
import { TASKS } from "#wasm/catalog.ts";

import manifest from "../../package.json" with { type: "json" };
import { decodeFile } from "../decode.ts";
import { type Engine, EngineError } from "../engine/client.ts";
import { SITE, startEngine } from "../engine/node.ts";
import type { Job } from "../engine/protocol.ts";
import { type Say, speaker } from "../messages.ts";
import { AUTO, readSettings } from "../options.ts";
import { type Call, readArguments, SYSTEMS, WrongCall } from "./arguments.ts";
import { tuneCompiler } from "./compiler.ts";

const ALL_TASKS = [...TASKS, AUTO];

const reason = (error: unknown) => (error instanceof Error && "code" in error ? String(error.code) : String(error));

async function readText(path: string): Promise<string> {
  try {
    return decodeFile(await (path === "-" ? buffer(process.stdin) : readFile(path)));
  } catch (error) {
    throw new WrongCall("command.unreadable", { path, reason: reason(error) });
  }
}

/** With the line that it is about, and a caret under the place. */
function located(notice: Notice, job: Job, say: Say): string {
  const { message, source, line, column = 1, length = 1 } = notice;
  if (line === undefined) return message;
  const texts: Record<string, string | undefined> = { ...job.request };
  const text = texts[source ?? "input"] ?? "";
  const skipped = Math.max(column - 41, 0);
  const excerpt = Array.from(text.split(/\r\n|\r|\n/)[line - 1] ?? "")
    .slice(skipped, skipped + 100)
    .join("")
    .replace(/\p{Cc}/gu, " ");
  const caret = " ".repeat(column - 1 - skipped) + "^".repeat(Math.min(length, 60));
  return `${source === "input" ? "" : `--${source}: `}${say("notice.place", { line, column })} ${message}\n    ${excerpt}\n    ${caret}`;
}

async function produce(engine: Engine, job: Job, format: string, withSteps: boolean, say: Say): Promise<string> {
  if (format === "json") return `${JSON.stringify(await engine.call("answer", job, [withSteps]))}\n`;
  const echo = await engine.call("echo", job, []);
  for (const warning of echo.warnings) console.error(`${say("command.warning")} ${located(warning, job, say)}`);
  if (SYSTEMS.includes(format)) {
    const { text, notes } = await engine.call("exportTo", job, [format]);
    notes.forEach((note) => console.error(note));
    return text;
  }
  if (format === "latex") return engine.call("latex", job, [true]);
  if (format === "text") return engine.call("text", job, [withSteps]);
  return (await import("./html.ts")).htmlDocument(engine, job, echo);
}

async function runTask(engine: Engine, { positionals: [task = "", file], options }: Call, say: Say): Promise<number> {
  const { request, format } = {
    ...readSettings((key) => (key === "task" ? task : options.get(key))),
    format: options.get("format") ?? "text",
  };
  const job: Job = { owner: 0, request, seconds: options.has("timeout") ? Number(options.get("timeout")) : undefined };
  const tasks = await engine.call("catalog", { owner: 0, request }, []);
  const info = tasks.find(({ id }) => id === task);
  if (!info && task !== AUTO) throw new WrongCall("command.unknown-task", { task, tasks: ALL_TASKS.join(", ") });
  const readsInput = !info || info.input !== undefined || request.poly === undefined;
  if (file === undefined && readsInput && process.stdin.isTTY) throw new WrongCall("command.no-input");
  if (file !== undefined || readsInput) request.input = await readText(file ?? "-");
  if (request.with !== undefined) request.with = await readText(request.with);
  try {
    process.stdout.write(await produce(engine, job, format, options.has("steps"), say));
    return 0;
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const notice = error.describe(say);
    if (format === "json") console.log(JSON.stringify({ version: 1, error: notice }));
    if (format !== "json" || error.trouble === "wrong-call") console.error(`escalera: ${located(notice, job, say)}`);
    return error.trouble === "wrong-call" ? 2 : 1;
  }
}

/** In indented lines that fit a terminal. */
const taskList = () => ALL_TASKS.join(" ").replace(/(.{1,76})(?: |$)/g, "\n  $1");

async function main(call: Call, say: Say): Promise<number> {
  const [command, target] = call.positionals;
  const extra = call.positionals[command === "serve" ? 1 : 2];
  if (call.options.has("help") || call.options.has("version")) {
    console.log(call.options.has("help") ? say("command.help", { tasks: taskList() }) : manifest.version);
    return 0;
  }
  if (call.fault) throw call.fault;
  if (command === undefined) throw new WrongCall("command.no-task");
  if (extra !== undefined) throw new WrongCall("command.extra-argument", { value: extra });
  if (command === "serve") {
    const port = call.options.get("port");
    const address = await (
      await import("./serve.ts")
    )
      .serve(SITE, port === undefined ? undefined : Number(port))
      .catch((error: unknown) => {
        throw new WrongCall("command.no-port", { reason: reason(error) });
      });
    console.log(say("command.serving", { address }));
    return 0;
  }
  if (command === "copy-site") {
    if (target === undefined) throw new WrongCall("command.no-folder");
    try {
      cpSync(SITE, target, { recursive: true });
    } catch (error) {
      throw new WrongCall("command.unwritable", { path: target, reason: reason(error) });
    }
    console.log(say("command.copied", { path: target }));
    return 0;
  }
  tuneCompiler();
  const engine = startEngine();
  const run = command === "exercises" ? (await import("./exercises.ts")).runExercises : runTask;
  return run(engine, call, say).finally(() => engine.close());
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error) => reason(error) === "EPIPE" || console.error(error));

const call = readArguments(process.argv.slice(2));
const say = speaker(call.options.get("lang"));
main(call, say).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    const isWrongCall = error instanceof WrongCall;
    console.error(
      `escalera: ${isWrongCall ? `${say(error.key, error.values)}\n${say("command.see-help")}` : String(error)}`,
    );
    process.exitCode = isWrongCall ? 2 : 1;
  },
);
