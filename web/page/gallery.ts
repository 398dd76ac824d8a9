/** The guided examples, from the data files in `web/gallery`. */

import { html, nothing, type TemplateResult } from "lit";

import { chooseLanguage, LANGUAGES, speaker } from "../messages.ts";
import { isSameRequest, type Request, REQUEST_KEYS } from "../options.ts";
import { CHAPTERS, type Example, requestOf } from "./example.ts";

/** In the order of their file names, which is the order of a course. */
const EXAMPLES = Object.values(import.meta.glob<Example>("../gallery/*.json", { import: "default", eager: true }));

export function exampleOfTask(task: string, tag: string | undefined): Request | undefined {
  const example = EXAMPLES.find(({ request }) => request.task === task);
  return example && requestOf(example, tag);
}

/** Each example in each language. Every drawing of the page looks through them. */
const REQUESTS = EXAMPLES.flatMap((example) => LANGUAGES.map((lang) => ({ example, own: requestOf(example, lang) })));

const TELLING_KEYS = REQUEST_KEYS.filter((key) => !["lang", "pairs", "at"].includes(key));

/** The example that a request is, whatever its language, the pairs chosen and the values of its parameters. */
export function findExample(request: Request): Example | undefined {
  return REQUESTS.find(({ own }) => isSameRequest(own, request, TELLING_KEYS))?.example;
}

/** The changes that put a request into another language. An untouched example's comments follow. */
export function translation(request: Request, lang: string): Request {
  const example = findExample(request);
  return { ...(example && requestOf(example, lang)), lang };
}

export function exampleNote(request: Request): TemplateResult | typeof nothing {
  const words = findExample(request)?.[chooseLanguage([request.lang])];
  return words ? html`<p class="example"><strong>${words.title}.</strong> ${words.notice}</p>` : nothing;
}

export function gallery(tag: string | undefined, open: (request: Request) => void): TemplateResult {
  const [language, say] = [chooseLanguage([tag]), speaker(tag)];
  const card = (example: Example) =>
    html`<li>
      <button @click=${() => open(requestOf(example, language))}>
        <strong>${example[language].title}</strong><span>${example[language].notice}</span>
      </button>
    </li>`;
  return html`${CHAPTERS.map(
    (chapter) =>
      html`<h3>${say(`gallery.${chapter}`)}</h3>
        <ul class="gallery">
          ${EXAMPLES.filter((example) => example.chapter === chapter).map(card)}
        </ul>`,
  )}`;
}
