/** The guided examples, from the data files in `web/gallery`. */

import { html, nothing, type TemplateResult } from "lit";

import { chooseLanguage, type Language, speaker } from "../messages.ts";
import { type Request, REQUEST_KEYS } from "../options.ts";

const CHAPTERS = ["division", "bases", "solving", "questions", "applications"] as const;

type Example = { chapter: (typeof CHAPTERS)[number]; request: Request } & Record<
  Language,
  { title: string; notice: string }
>;

/** In the order of their file names, which is the order of a course. */
const EXAMPLES = Object.values(import.meta.glob<Example>("../gallery/*.json", { import: "default", eager: true }));

export function exampleOfTask(task: string): Request | undefined {
  return EXAMPLES.find(({ request }) => request.task === task)?.request;
}

export const FIRST_EXAMPLE = exampleOfTask("solve");

/** The example that a request is, whatever its language and the pairs chosen. */
export function findExample(request: Request): Example | undefined {
  const keys = REQUEST_KEYS.filter((key) => key !== "lang" && key !== "pairs");
  return EXAMPLES.find((example) => keys.every((key) => (example.request[key] ?? "") === (request[key] ?? "")));
}

export function exampleNote(request: Request): TemplateResult | typeof nothing {
  const words = findExample(request)?.[chooseLanguage([request.lang])];
  return words ? html`<p class="example"><strong>${words.title}.</strong> ${words.notice}</p>` : nothing;
}

export function gallery(tag: string | undefined, open: (request: Request) => void): TemplateResult {
  const [language, say] = [chooseLanguage([tag]), speaker(tag)];
  const card = ({ request, [language]: words }: Example) =>
    html`<li>
      <button @click=${() => open(request)}><strong>${words.title}</strong><span>${words.notice}</span></button>
    </li>`;
  return html`${CHAPTERS.map(
    (chapter) =>
      html`<h3>${say(`gallery.${chapter}`)}</h3>
        <ul class="gallery">
          ${EXAMPLES.filter((example) => example.chapter === chapter).map(card)}
        </ul>`,
  )}`;
}
