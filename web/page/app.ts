/** The page: keeps the problem, the address bar and the parts of the screen in step. */

import "../components/embedded.ts";
import "./exercises.ts";
import "./export.ts";
import "./form.ts";

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";

import { define, LessonComponent } from "../components/component.ts";
import { dialog } from "../components/dialog.ts";
import { icon } from "../components/icons.ts";
import { Lesson } from "../components/lesson.ts";
import type { Printout } from "../components/printout.ts";
import type { LessonView } from "../components/view.ts";
import { decodeFile } from "../decode.ts";
import { type Link, readLink, writeLink } from "../link.ts";
import { chooseLanguage, LANGUAGES, speaker } from "../messages.ts";
import { isSameRequest, type Request, type Settings } from "../options.ts";
import { Address } from "./address.ts";
import { exampleNote, exampleOfTask, findExample, gallery, translation } from "./gallery.ts";
import { openingRequest, showOpening } from "./opening.ts";
import { interpret, type Pasted, pasteNote } from "./paste.ts";
import { share } from "./share.ts";
import { nextQuestion, orderNote, type Switch, switchTo } from "./switching.ts";

type DialogName = "gallery" | "exercises" | "share" | "export";

/** Past the engine's own limit on characters, in any encoding. */
const LARGEST_FILE = 8 << 20;

/** The form then stands above the lesson, and not beside it. */
const NARROW = matchMedia("(max-width: 959px)");

class App extends LessonComponent {
  static override properties = {
    flags: { state: true },
    theme: { state: true },
    fault: { state: true },
    dialog: { state: true },
    pasted: { state: true },
    isFolded: { state: true },
  };
  declare private flags: Settings["flags"];
  declare private theme: Settings["theme"];
  declare private fault: Link["fault"] | "file";
  declare private dialog: DialogName | undefined;
  declare private pasted: Pasted | undefined;
  declare private isFolded: boolean;
  private switched: Switch | undefined;
  private readonly address = new Address();
  /** Whether Back should undo the change that is being made. */
  private isNewEntry = false;
  /** The links followed to reach the step in the address. */
  private trail = "";
  private hadStep = false;

  constructor() {
    super();
    this.lesson = new Lesson();
    this.isFolded = NARROW.matches;
    this.openLink(location.hash);
    void showOpening(this.lesson);
    // By now the address may have been written again, so the event has the fragment that was asked for.
    addEventListener("hashchange", ({ newURL }) => this.openLink(new URL(newURL).hash));
    addEventListener("keydown", (event) => this.handleKey(event));
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", (event) => this.drop(event));
    this.listen("edit", (changes) => this.edit(changes));
    this.listen("amend", (changes) => this.amend(changes));
    this.listen("ask-next", (task) => this.askNext(task));
    this.listen("exercise", (request) => this.openExercise(request));
    this.listen("show-export", () => (this.dialog = "export"));
    new ResizeObserver(() => this.reportHeight()).observe(document.body);
  }

  /** PreTeXt and Canvas size an iframe by this message. Slides take their height from the frame, so it then stays. */
  private reportHeight(): void {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    if (this.flags.embed && !this.view?.presenting) parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }

  private get settings(): Settings {
    return {
      request: this.lesson.request,
      path: this.lesson.path,
      flags: this.flags,
      ...(this.theme && { theme: this.theme }),
    };
  }

  private get view(): LessonView | null {
    return this.querySelector("escalera-view");
  }

  private openLink(fragment: string): void {
    const { settings, fault } = readLink(fragment);
    const { request = {}, path = [1], flags = {} } = settings ?? {};
    const hasProblem = Object.keys(request).some((key) => key !== "lang");
    const lang = chooseLanguage([request.lang, ...navigator.languages]);
    const wanted = hasProblem || fault ? { ...request, lang } : openingRequest(lang);
    [this.flags, this.theme, this.fault] = [flags, settings?.theme, fault];
    this.address.forget();
    this.trail = path.slice(0, -1).join();
    // What is left of a faulty link may be another problem, so it is shown but not solved.
    if (fault) this.lesson.clear(wanted);
    else if (isSameRequest(wanted, this.lesson.request) && this.lesson.summary) this.lesson.go(path);
    else this.lesson.load(wanted, path);
  }

  private edit(changes: Request): void {
    this.open({ ...this.lesson.request, pairs: "", verify: "", ...changes });
  }

  private amend(changes: Request): void {
    this.open({ ...this.lesson.request, ...changes }, this.lesson.path);
  }

  private open(request: Request, path = [1]): void {
    this.fault = undefined;
    this.trail = path.slice(0, -1).join();
    this.lesson.load({ lang: this.lesson.request.lang ?? "en", ...request }, path);
  }

  /** A new history entry, so that Back returns to what the user had typed. */
  private openExample(request: Request): void {
    [this.isNewEntry, this.dialog, this.switched] = [true, undefined, undefined];
    this.open(request);
  }

  /** An untouched example gives way to one of the new task. The user's own text always stays. */
  private chooseTask(task: string): void {
    const { lesson } = this;
    if (task === lesson.task?.id && task === (lesson.request.task || task)) return;
    const example = findExample(lesson.request) && exampleOfTask(task, lesson.request.lang);
    if (example) return this.openExample(example);
    [this.isNewEntry, this.switched] = [true, switchTo(lesson, task, this.switched)];
    this.edit({ task });
  }

  private openExercise(request: Request): void {
    this.flags = { ...this.flags, practice: true };
    this.openExample(request);
    if (NARROW.matches) this.isFolded = true;
    scrollTo({ top: 0 });
  }

  private askNext(task: string): void {
    this.isNewEntry = true;
    this.edit(nextQuestion(this.lesson, task));
    // The working is still to be typed.
    if (task === "working") this.isFolded = false;
    scrollTo({ top: 0 });
  }

  private fold(isFolded: boolean): void {
    this.isFolded = isFolded;
    if (isFolded) scrollTo({ top: 0 });
  }

  /** A script chooses the task and fills its boxes. Back, like the note's button, undoes that. */
  private async paste(input: string): Promise<void> {
    const request = { ...this.lesson.request, pairs: "", verify: "", input };
    this.lesson.clear(request, [1], true);
    const pasted = await interpret(this.lesson).catch(() => undefined);
    if (this.lesson.request !== request) return;
    this.pasted = pasted;
    if (pasted?.asksForTask) this.openExample(pasted.after);
    else this.open(pasted?.after ?? request);
  }

  private undoPaste(request: Request): void {
    this.pasted = undefined;
    this.open({ ...request, lang: this.lesson.request.lang ?? "en" });
  }

  private drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (!this.flags.readonly) void this.openFile(file);
  }

  private async openFile(file: File): Promise<void> {
    const bytes = file.size <= LARGEST_FILE ? await file.arrayBuffer().catch(() => undefined) : undefined;
    if (!bytes) return void (this.fault = "file");
    // The file's own ring must not be overridden by options left from the last problem.
    const input = decodeFile(new Uint8Array(bytes)).replace(/\r\n?/g, "\n");
    this.openExample({ ...this.lesson.request, vars: "", params: "", at: "", order: "", field: "", pairs: "", input });
    await this.paste(input);
  }

  private handleKey(event: KeyboardEvent): void {
    if ((event.ctrlKey || event.metaKey) && event.key === "p" && this.lesson.summary) {
      event.preventDefault();
      this.print();
    } else this.view?.handleKey(event);
  }

  private print(): void {
    this.dialog = undefined;
    void this.lesson.guarded(async () => this.querySelector<Printout>("escalera-printout")?.print());
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // With no echo, only the boxes can show the problem.
    if (this.fault || (this.lesson.error && !this.lesson.echo)) this.isFolded = false;
  }

  protected override updated(): void {
    const { echo, request, working } = this.lesson;
    const root = document.documentElement;
    const attributes = {
      lang: request.lang ?? "en",
      class: this.flags.embed ? "escalera framed" : "escalera",
      "data-theme": this.theme ?? (this.flags.embed ? "light" : "auto"),
    };
    // Setting one restyles the whole page, even to the value that it has.
    for (const [name, value] of Object.entries(attributes))
      if (root.getAttribute(name) !== value) root.setAttribute(name, value);
    // The title stays while an edit is being read.
    if (echo || !working) document.title = echo ? `${echo.title} · Escalera` : "Escalera";
    if (!this.fault) this.writeAddress();
  }

  /** Opening or leaving a computation is like following a link. A step is not, nor is anything in someone's iframe. */
  private writeAddress(): void {
    const { path, position } = this.lesson;
    const trail = path.slice(0, -1).join();
    // A link that asks for more than exists is cut short as its first step arrives.
    const hasMoved = trail !== this.trail && this.hadStep;
    this.address.write(writeLink(this.settings), (this.isNewEntry || hasMoved) && !this.flags.embed);
    [this.isNewEntry, this.trail, this.hadStep] = [false, trail, position !== undefined];
  }

  private header(): TemplateResult {
    const { say, request } = this.lesson;
    const isDark =
      this.theme === "dark" || (this.theme !== "light" && matchMedia("(prefers-color-scheme: dark)").matches);
    const language = (lang: string) =>
      html`<button
        lang=${lang}
        aria-pressed=${lang === request.lang}
        @click=${() => this.amend(translation(request, lang))}
      >
        ${speaker(lang)("language.name")}
      </button>`;
    return html`<header>
      <h1>${icon("stairs")}Escalera</h1>
      <p class="tagline">${say("page.tagline")}</p>
      ${this.actions()}
      <button @click=${() => (this.dialog = "gallery")}>${say("gallery.title")}</button>
      <button @click=${() => (this.dialog = "exercises")}>${say("exercises.title")}</button>
      <span class="segments">${LANGUAGES.map(language)}</span>
      <button
        class="move"
        aria-label=${say("page.dark")}
        title=${say("page.dark")}
        aria-pressed=${isDark}
        @click=${() => (this.theme = isDark ? "light" : "dark")}
      >
        ${icon("theme")}
      </button>
    </header>`;
  }

  private actions(): TemplateResult {
    const { say, position, echo } = this.lesson;
    return html`<div class="actions">
      <button class="quiet" ?disabled=${!position} @click=${() => void this.view?.present()}>
        ${say("present.start")}
      </button>
      <button
        class="quiet"
        aria-pressed=${Boolean(this.flags.practice)}
        @click=${() => (this.flags = { ...this.flags, practice: !this.flags.practice })}
      >
        ${say("practice.start")}
      </button>
      <button class="quiet" @click=${() => (this.dialog = "share")}>${say("share.title")}</button>
      <button class="quiet" ?disabled=${!echo} @click=${() => (this.dialog = "export")}>${say("export.title")}</button>
      <button class="quiet" @click=${() => this.view?.showGlossary()}>${say("glossary.title")}</button>
    </div>`;
  }

  private dialogContent(name: DialogName): TemplateResult {
    const { lesson } = this;
    if (name === "gallery")
      return gallery(lesson.request.lang, (request) => {
        this.openExample(request);
        if (NARROW.matches) this.fold(true);
      });
    if (name === "exercises") return html`<escalera-exercises .lesson=${lesson}></escalera-exercises>`;
    if (name === "share") return share(this.settings, lesson.say);
    return html`<escalera-export .lesson=${lesson} .print=${() => this.print()}></escalera-export>`;
  }

  protected override render(): TemplateResult {
    const { lesson, flags } = this;
    const { say } = lesson;
    const fault = this.fault ? html`<p class="trouble" role="alert">${say(`fault.${this.fault}`)}</p>` : nothing;
    const address = () => new URL(writeLink(this.settings), location.href).href;
    const notes = html`${pasteNote(lesson, this.pasted, (request) => this.undoPaste(request))}
    ${orderNote(lesson, this.switched, (order) => this.edit({ order }))}`;
    if (flags.embed)
      return html`<main>
        <h1 class="unseen">Escalera</h1>
        ${fault}<escalera-embedded
          .lesson=${lesson}
          .flags=${flags}
          .address=${parent === window ? undefined : address}
        ></escalera-embedded>
      </main>`;
    return html`${this.header()}
      <main class="workspace ${this.isFolded ? "folded" : ""}">
        <escalera-form
          .lesson=${lesson}
          .isFolded=${this.isFolded}
          .fold=${(isFolded: boolean) => this.fold(isFolded)}
          .chooseTask=${(task: string) => this.chooseTask(task)}
          .openFile=${(file: File) => void this.openFile(file)}
          .paste=${(input: string) => void this.paste(input)}
          .note=${notes}
        ></escalera-form>
        <div class="lesson">
          ${fault}${exampleNote(lesson.request)}
          <escalera-view
            .lesson=${lesson}
            .practice=${flags.practice}
            .hidesAnswer=${flags["hide-answer"]}
            hasForm
          ></escalera-view>
        </div>
      </main>
      ${this.dialog ? dialog(say(`${this.dialog}.title`), this.dialogContent(this.dialog), say, () => (this.dialog = undefined)) : nothing}`;
  }
}

define("escalera-app", App);
