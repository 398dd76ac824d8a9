/** What is put off for speed must never show, and must still be done. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { atStep, button, fragment, PHONE, until, useSite } from "../support/browser.js";
import { example } from "../support/command.js";
import { katsura } from "../support/systems.js";

const site = useSite();

/** Keeps the method of each call to the worker in `window.calls`. */
function recordCalls() {
  const post = Worker.prototype.postMessage;
  window.calls = [];
  Worker.prototype.postMessage = function (message) {
    window.calls.push(message.method);
    post.call(this, message);
  };
}

/** Presses → and describes the new step as its first frame will draw it. */
function nextStep() {
  const before = document.querySelector(".step .blocks");
  const scrolled = scrollY;
  dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  return new Promise((resolve) =>
    new MutationObserver(() => {
      const blocks = document.querySelector(".step .blocks");
      if (blocks === before) return;
      const missing = [...blocks.children].find((block) => !block.checkVisibility({ visibilityProperty: true }));
      resolve({ gapFrom: missing?.getBoundingClientRect().top, moved: scrollY - scrolled });
    }).observe(document.body, { childList: true, subtree: true }),
  );
}

for (const height of [500, 900]) {
  test(`a long step fills a screen of ${height} pixels at once, keeps the page's place, and is then whole`, async (t) => {
    const page = await site.open(t, example("discuss"), { viewport: { width: 1280, height } });
    await page.locator("[printable]").waitFor();
    await page.evaluate(() => scrollTo(0, 40));
    const { gapFrom, moved } = await page.evaluate(nextStep);
    assert.ok(gapFrom >= height, `the gap begins at ${gapFrom}`);
    assert.equal(moved, 0);
    await page.locator(".step .blocks > :last-child").waitFor({ state: "visible" });
    assert.equal(await page.locator(".step .blocks > :not(:visible)").count(), 0);
  });
}

test("the printout waits while the reader moves through the steps", async (t) => {
  const page = await site.tab(t);
  await page.addInitScript(recordCalls);
  await page.clock.install();
  await page.goto(site.address + fragment(example("buchberger")));
  await atStep(page, 1);
  await page.locator("[printable]").waitFor();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.locator("textarea[name=input]").fill("x^2y - 2\nxy^2 - x");
  await atStep(page, 1);
  await page.evaluate(() => (window.calls.length = 0));
  for (let step = 2; step <= 6; step++) {
    await page.clock.runFor(300);
    await button(page, "Next step").dispatchEvent("click");
    await atStep(page, step);
  }
  assert.ok(!(await page.evaluate(() => window.calls)).includes("walkthrough"));
  await page.clock.resume();
  await page.locator("[printable]").waitFor();
});

test("the echo and the address do not wait for a slow answer", async (t) => {
  const page = await site.open(t, { task: "groebner", input: "x", order: "lex" });
  await page.locator("textarea[name=input]").evaluate((box, input) => {
    box.dispatchEvent(new InputEvent("beforeinput", { data: "1" }));
    box.value = input;
    box.dispatchEvent(new Event("input"));
  }, katsura(10).input.join("\n"));
  await until(async () => (await page.locator(".echo .formula .katex").count()) === 11);
  await until(() => page.url().includes("x10"));
  await button(page, "Stop").waitFor();
});

test("a key is in the address at once, so that a reload cannot lose it", async (t) => {
  const page = await site.open(t, example("circle-hyperbola"));
  await page.locator("textarea[name=input]").press("Control+End");
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await page.keyboard.press("5");
  assert.match(decodeURIComponent(await page.evaluate(() => location.hash)), /xy = 25/);
});

test("a slider keeps the reader's place in a long step", async (t) => {
  const page = await site.open(t, { ...example("discuss"), at: "a=2", step: 2 }, PHONE);
  await page.locator("[printable]").waitFor();
  await page.evaluate(() => scrollTo(0, 600));
  await page.getByRole("slider").dispatchEvent("keydown", { key: "ArrowRight" });
  await until(() => page.url().includes("2.1"));
  await page.locator("escalera-view[data-behind]").waitFor({ state: "detached" });
  assert.ok((await page.evaluate(() => scrollY)) > 500);
});

for (const [name, device] of Object.entries({ laptop: {}, phone: PHONE })) {
  test(`on a ${name}, leaving a computation returns to its button`, async (t) => {
    const page = await site.open(t, { ...example("discuss"), step: 2 }, device);
    const open = page.locator(".step button.open", { hasText: "See the row operations" });
    await open.click();
    await page.locator(".trail button").click();
    await open.waitFor();
    const isOnTop = (button) => {
      const { x, bottom } = button.getBoundingClientRect();
      return button.contains(document.elementFromPoint(x + 10, bottom - 5));
    };
    assert.ok(await open.evaluate(isOnTop));
  });
}
