/** What a reader waits for in Chromium, and the cost of long lessons and of exercises. */

import assert from "node:assert/strict";

import { fragment, host, launch, PHONE, site } from "../support/browser.js";
import { example, gallery } from "../support/command.js";
import { holdingBack, recordingHost, slowLine } from "../support/downloads.js";
import { startEngine } from "../support/engine.js";
import { engineCost } from "./timing.js";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const spread = (times) => `median ${median(times).toFixed(0)}, worst ${Math.max(...times).toFixed(0)} ms`;
const against = (target, times) => ({
  measured: spread(times),
  target: `${target} ms`,
  within: `${times.filter((time) => time <= target).length} of ${times.length}`,
});

/** Each gallery example is timed this often, and counts with its median. */
const ROUNDS = 5;

function overGallery(target, times) {
  const medians = times.map(median);
  const slowest = gallery.map(({ name }, at) => [name, Math.round(medians[at])]).sort((a, b) => b[1] - a[1]);
  return {
    ...against(target, medians),
    slowest: slowest.slice(0, 4).join("; ").replaceAll(",", " "),
    "worst single try": Math.round(Math.max(...times.flat())),
  };
}

/** One of each main lesson. */
const MAIN_EXAMPLES = ["divisor-order", "s-polynomial", "buchberger", "multiplication-table", "complex-points"];

/** What an edit appends to the first text box. */
const additionTo = ({ task }) => (task === "points" ? ", (2, 3)" : " + 1");

/** x^n ÷ (x − 1) takes n subtractions. */
const longDivision = (steps) => ({ task: "divide", poly: `x^${steps}`, input: "x - 1" });

/** In the page: the time from `action` until a different step is typeset, and a frame has been drawn. */
function timeStep({ action, value }) {
  const before = document.querySelector(".step .blocks");
  const start = performance.now();
  if (action === "key") dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  else if (action === "slide")
    document.querySelector("[type=range]").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
  else {
    const box = document.querySelector("textarea");
    box.dispatchEvent(new InputEvent("beforeinput", { data: value }));
    box.value += value;
    box.dispatchEvent(new Event("input"));
  }
  return new Promise((resolve, reject) => {
    const check = () => {
      const now = document.querySelector(".step .blocks");
      if (now && now !== before) requestAnimationFrame(() => resolve(performance.now() - start));
      else if (action === "type" && document.querySelector(".trouble")) reject(new Error("The edit was refused."));
      else setTimeout(check);
    };
    check();
  });
}

/** Lighthouse's phone: slow 4G, and a quarter of the processor's speed. */
const PHONE_LINK = { bytesPerSecond: 1_600_000 / 8, latency: 150 };
const PHONE_SLOWDOWN = 4;

/** In a new tab: when the first step is typeset, and the bytes of all that was asked for by then. */
async function firstStep(browser, link, { isPhone = false, wait } = {}) {
  const server = await recordingHost(wait, isPhone ? slowLine(PHONE_LINK) : undefined);
  const tab = await browser.newPage(isPhone ? PHONE : {});
  if (isPhone) {
    const session = await tab.context().newCDPSession(tab);
    await session.send("Emulation.setCPUThrottlingRate", { rate: PHONE_SLOWDOWN });
  }
  await tab.addInitScript(() => {
    new MutationObserver(
      () => (window.firstStepAt ??= document.querySelector(".step .katex") ? performance.now() : undefined),
    ).observe(document, { childList: true, subtree: true });
  });
  await tab.goto(server.address + link);
  await tab.waitForSelector(".step .katex");
  await tab.evaluate(() => document.fonts.ready);
  const { at, later } = await tab.evaluate(() => {
    // The fonts that the first step uses count even if they arrive after it.
    const isLater = ({ name, startTime }) => startTime > window.firstStepAt + (name.endsWith(".woff2") ? 300 : 0);
    const files = performance.getEntriesByType("resource").filter(isLater);
    return { at: window.firstStepAt, later: files.map(({ name }) => new URL(name).pathname) };
  });
  const bytes = server.bytes(later);
  await tab.close();
  return { at, bytes };
}

async function fiveTimes(measure) {
  const times = [];
  for (let run = 0; run < 5; run++) times.push((await measure()).at);
  return times;
}

/** From opening the page to its first step: without a link, and with a link to each main lesson. */
async function opening(browser) {
  const [early, linked] = [[], []];
  for (const lang of ["en", "es"]) {
    early.push(await firstStep(browser, fragment({ lang }), { wait: holdingBack(/\.wasm$/).wait }));
    for (const name of MAIN_EXAMPLES) linked.push(await firstStep(browser, fragment({ ...example(name), lang })));
  }
  const most = (target, runs) => ({
    measured: `at most ${(Math.max(...runs.map(({ bytes }) => bytes)) / 1000).toFixed(0)} KB`,
    target: `${target} KB`,
    within: `${runs.filter(({ bytes }) => bytes <= 1000 * target).length} of ${runs.length}`,
  });
  const onPhone = (link) => fiveTimes(() => firstStep(browser, link, { isPhone: true }));
  console.table({
    "Opening example, gzipped bytes": most(150, early),
    "Link to a main lesson, gzipped bytes": most(750, linked),
    "Link to the first step": against(
      1000,
      linked.map(({ at }) => at),
    ),
    "Opening example, on a phone": { measured: spread(await onPhone("")) },
    "Link to the first step, on a phone": { measured: spread(await onPhone(fragment(example("buchberger")))) },
  });
}

export async function page() {
  const [browser, address] = await Promise.all([launch(), host(site)]);
  await opening(browser);
  const tab = await browser.newPage();
  const [edits, moves, allMoves, longMoves] = [gallery.map(() => []), gallery.map(() => []), [], []];
  const open = async (settings) => {
    await tab.goto("about:blank");
    await tab.goto(address + fragment(settings));
    await tab.waitForSelector(".step .blocks");
    await tab.waitForTimeout(1000);
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { request }] of gallery.entries()) {
      await open(request);
      moves[at].push(await tab.evaluate(timeStep, { action: "key" }));
      await tab.waitForTimeout(300);
      edits[at].push(await tab.evaluate(timeStep, { action: "type", value: additionTo(request) }));
    }
  }
  for (const { request } of gallery) {
    await open(request);
    while ((await tab.locator(".move.next").getAttribute("aria-disabled")) === "false") {
      allMoves.push(await tab.evaluate(timeStep, { action: "key" }));
      await tab.waitForTimeout(450);
    }
  }
  await open({ ...longDivision(10_000), step: 9000 });
  for (let move = 0; move < 20; move++) longMoves.push(await tab.evaluate(timeStep, { action: "key" }));
  assert.match(await tab.locator(".counter").innerText(), /Step 9020 of 10003/);
  await browser.close();

  console.table({
    "Edit to the new lesson, gallery": overGallery(100, edits),
    "Next step, gallery": overGallery(50, moves),
    "Every step of the gallery, one try": against(50, allMoves),
    "Next step, of 10,000": against(50, longMoves),
  });
}

/** A key on the first slider of each gallery example that has one, until the new answer is drawn. */
export async function sliders() {
  const [browser, address] = await Promise.all([launch(), host(site)]);
  const [tab, rows] = [await browser.newPage(), {}];
  for (const { name, request } of gallery.filter((example) => example.request.params)) {
    await tab.goto("about:blank");
    await tab.goto(address + fragment(request));
    await tab.waitForSelector("[type=range]");
    const times = [];
    for (let move = 0; move < 26; move++) {
      await tab.waitForTimeout(move === 1 ? 1500 : 150);
      times.push(await tab.evaluate(timeStep, { action: "slide" }));
    }
    // The first move also loads the pictures' libraries.
    rows[name] = against(50, times.slice(1));
  }
  await browser.close();
  console.table(rows);
}

export async function scaling() {
  const rows = {};
  for (const steps of [1000, 10_000, 100_000]) {
    const runs = [];
    for (let run = 0; run < 3; run++) runs.push(await engineCost(longDivision(steps)));
    assert.equal(runs[0].value.step.total, steps + 3);
    rows[`${steps} steps`] = {
      "time, ms": Math.round(median(runs.map((run) => run.milliseconds))),
      "memory added, MB": Number(runs[0].grown.toFixed(1)),
    };
  }
  console.table(rows);
}

/** From asking for one exercise to its first step, with the full engine loaded. */
export async function exercises() {
  const { call, close } = await startEngine();
  const rows = {};
  for (const task of ["order", "divide", "spoly", "groebner", "quotient", "solve", "member", "eliminate"]) {
    const times = [];
    for (let seed = 0; seed < 90; seed++) {
      const start = performance.now();
      const [{ request }] = await call("exercises", {}, { task, level: 1 + (seed % 3), seed, count: 1, lang: "en" });
      await call(
        "step",
        Object.fromEntries(Object.entries(request).map(([key, value]) => [key, String(value)])),
        [1],
        "alone",
      );
      times.push(performance.now() - start);
    }
    rows[task] = against(200, times);
  }
  await close();
  console.table(rows);
}
