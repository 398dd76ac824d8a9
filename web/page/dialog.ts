import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";

import { icon } from "../components/icons.ts";
import type { Say } from "../messages.ts";

/** Lit calls this before the element is in the document. */
function show(element: Element | undefined): void {
  queueMicrotask(
    () => element instanceof HTMLDialogElement && element.isConnected && !element.open && element.showModal(),
  );
}

/** A modal dialog, open for as long as it is rendered. */
export function dialog(title: string, content: TemplateResult, say: Say, onClose: () => void): TemplateResult {
  return html`<dialog ${ref(show)} aria-labelledby="dialog-title" closedby="any" @close=${onClose}>
    <form class="title" method="dialog">
      <h2 id="dialog-title">${title}</h2>
      <button class="move" aria-label=${say("dialog.close")}>${icon("close")}</button>
    </form>
    ${content}
  </dialog>`;
}
