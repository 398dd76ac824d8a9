/** A slider for each parameter, with its special values marked. */

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";

import type { Notch, Slider } from "#wasm/engine.js";

import { spansNode } from "../render/nodes.ts";
import { define, LessonComponent } from "./component.ts";
import { Scale } from "./scale.ts";

/** In lines of the grid. */
const KEYS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

/** The share of a narrow slider that one character of a label takes. */
const CHARACTER_ROOM = 0.036;
const LONGEST_LABEL = 5;

function label({ at, text = "" }: Notch): string {
  const written = text.replace(/sqrt\((\d+)\)/, "√$1").replace("*", "");
  return (written && written.length <= LONGEST_LABEL ? written : `≈${Number(at.toPrecision(3))}`).replace("-", "−");
}

class SliderPanel extends LessonComponent {
  static override properties = { mayShowAnswer: { type: Boolean } };
  declare mayShowAnswer: boolean;
  /** The values last asked for. The lesson's own follow a moment later. */
  private readonly asked = new Map<string, Notch>();
  private askedFor = "";
  /** A slider keeps its scale while it is held. */
  private held: { name: string; scale: Scale } | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.lesson.isSliding && this.lesson.request.at !== this.askedFor) this.asked.clear();
  }

  private current({ name, value }: Slider): Notch {
    return this.asked.get(name) ?? value;
  }

  /** Every parameter gets its value, since a picture needs them all. */
  private set(name: string, notch: Notch): void {
    const sliders = this.lesson.sliders?.sliders ?? [];
    for (const slider of sliders) this.asked.set(slider.name, slider.name === name ? notch : this.current(slider));
    const at = [...this.asked].map(([own, { text }]) => `${own}=${text}`).join(",");
    if (at !== this.askedFor || !(this.lesson.isSliding || this.lesson.request.at === at))
      this.lesson.slide((this.askedFor = at), this.mayShowAnswer);
    this.requestUpdate();
  }

  /** What is typed has no place on the slider until the engine has read it. */
  private type(name: string, text: string): void {
    const entry = (slider: Slider) =>
      `${slider.name}=${slider.name === name ? text.replace(",", ".") : this.current(slider).text}`;
    const at = this.lesson.sliders?.sliders.map(entry).join(",") ?? "";
    this.asked.clear();
    this.lesson.slide(text.trim() ? at : "", this.mayShowAnswer);
  }

  /** A clicker's keys must go on turning the slides. */
  private release(): void {
    this.held = undefined;
    this.closest("[presenting]")?.querySelector<HTMLElement>(".controls")?.focus();
    this.requestUpdate();
  }

  private marks(name: string, scale: Scale): TemplateResult[] {
    let taken = -Infinity;
    return scale.special.map((notch) => {
      const [share, half] = [scale.share(notch.at), ((label(notch).length + 0.5) * CHARACTER_ROOM) / 2];
      const hasRoom = share - half >= taken;
      if (hasRoom) taken = share + half;
      return html`<span
        class="notch ${notch.text ? "" : "inexact"}"
        style="--share: ${share}"
        title=${label(notch)}
        @click=${() => notch.text && this.set(name, notch)}
        >${hasRoom ? label(notch) : nothing}</span
      >`;
    });
  }

  private slider(slider: Slider): TemplateResult {
    const { say, request } = this.lesson;
    const { name, math } = slider;
    const value = this.current(slider);
    const scale = this.held?.name === name ? this.held.scale : new Scale({ ...slider, value });
    const isSet = Boolean(request.at) || this.asked.size > 0;
    const isSpecial = isSet && scale.special.some(({ at }) => Math.abs(at - value.at) < 1e-12);
    const press = (event: KeyboardEvent) => {
      const lines = KEYS[event.key];
      if (lines === undefined) return;
      event.preventDefault();
      this.set(name, scale.next(this.current(slider).at, lines));
    };
    const drag = ({ target }: Event) => this.set(name, scale.nearest((target as HTMLInputElement).valueAsNumber));
    return html`<div class="slider ${isSet ? "" : "unset"} ${isSpecial ? "special" : ""}">
      <span class="name" aria-hidden="true">${guard([math], () => spansNode([{ math }]))}</span>
      <span class="track">
        <input
          type="range"
          step="any"
          min=${-scale.reach}
          max=${scale.reach}
          aria-label=${name}
          aria-valuetext=${!isSet ? say("sliders.unset") : isSpecial ? say("sliders.special", { value: label(value) }) : label(value)}
          .value=${live(String(value.at))}
          @input=${drag}
          @keydown=${press}
          @pointerdown=${() => (this.held = { name, scale })}
          @pointerup=${() => this.release()}
          @pointercancel=${() => this.release()}
        />
        <span class="notches" aria-hidden="true">${this.marks(name, scale)}</span>
      </span>
      <input
        class="value"
        aria-label=${say("sliders.value", { name })}
        placeholder=${say("sliders.any")}
        autocapitalize="off"
        autocomplete="off"
        spellcheck="false"
        .value=${isSet ? (value.text ?? "") : ""}
        @change=${({ target }: Event) => this.type(name, (target as HTMLInputElement).value)}
      />
    </div>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { sliders, say, request } = this.lesson;
    if (!sliders?.sliders.length) return nothing;
    return html`<div class="sliders" role="group" aria-label=${say("sliders.title")}>
      ${sliders.sliders.map((slider) => this.slider(slider))}
      <button class="quiet" aria-pressed=${!request.at} @click=${() => this.type("", "")}>
        ${say("sliders.general")}
      </button>
    </div>`;
  }
}

define("escalera-sliders", SliderPanel);
