/** What a first step downloads, and what is left for later. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { atStep, button, fragment, until, useSite } from "../support/browser.js";
import { holdingBack, recordingHost } from "../support/downloads.js";

const site = useSite();

/** A tab at the first step of a link, and the files that it has been sent, without their hashes. */
async function open(t, settings, wait) {
  const [server, page] = [await recordingHost(wait), await site.tab(t)];
  await page.goto(server.address + fragment(settings));
  await atStep(page, 1);
  const sent = (pattern) =>
    server.sent.filter((path) => pattern.test(path)).map((path) => /assets\/(.*)-[\w-]{8}\./.exec(path)[1]);
  return { page, sent };
}

const DIVISION = { task: "divide", poly: "x^2", input: "x - 1" };

test("only the sentences of the language in use are downloaded", async (t) => {
  const { page, sent } = await open(t, { ...DIVISION, lang: "es" });
  assert.deepEqual(sent(/\.txt$/), ["sentences-es"]);
  await button(page, "English").click();
  await page.locator(".step", { hasText: "remainder" }).waitFor();
  assert.deepEqual(sent(/\.txt$|\.wasm$/).sort(), ["sentences-en", "sentences-es", "small"]);
});

test("a whole font is needed only for an unusual character", async (t) => {
  for (const [letter, needed] of [
    ["x", []],
    ["alpha", ["KaTeX_Math-Italic"]],
  ]) {
    // Too long for the printout to be prepared, which would load every font.
    const { page, sent } = await open(t, { task: "divide", poly: `${letter}^300`, input: `${letter} - 1` });
    await page.evaluate(() => new Promise(requestAnimationFrame).then(() => document.fonts.ready).then(() => {}));
    assert.deepEqual(sent(/KaTeX_/), needed, letter);
  }
});

test("a definition does not wait for the full engine, and its example follows", async (t) => {
  const engine = holdingBack(/engine-/);
  const { page } = await open(t, DIVISION, engine.wait);
  await page.locator(".step .term").first().click();
  await button(page, "The whole glossary").waitFor();
  assert.equal(await page.locator("dialog .instance").count(), 0);
  engine.release();
  await page.locator("dialog .instance .katex").first().waitFor();
});

test("practice asks its question while the full engine downloads, and then judges the answer", async (t) => {
  const engine = holdingBack(/engine-/);
  let isAskedFor = false;
  const { page } = await open(t, { ...DIVISION, practice: 1 }, (path) => {
    isAskedFor ||= path.includes("engine-");
    return engine.wait(path);
  });
  await until(() => isAskedFor);
  await page.locator("escalera-practice input").fill("x^2");
  await button(page, "Check").click();
  engine.release();
  await page.locator(".verdict.right").waitFor();
});
