/** What is on the first screen, and what stays in view. */

import assert from "node:assert/strict";
import { test } from "node:test";

import {
  assertAccessible,
  atStep,
  button,
  fragment,
  openAnswer,
  PHONE,
  shows,
  until,
  useSite,
} from "../support/browser.js";
import { example, gallery } from "../support/command.js";

const site = useSite();
const LAPTOP = { viewport: { width: 1280, height: 720 } };

for (const [name, device] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test(`on a ${name}, every example's step begins in the upper half, under its controls and its answer`, async (t) => {
    const page = await site.tab(t, device);
    const { width, height } = device.viewport;
    const faults = [];
    for (const each of gallery) {
      for (const lang of ["en", "es"]) {
        await page.goto(site.address + fragment({ ...each.request, lang }));
        await page.locator(".example", { hasText: each[lang].title }).waitFor();
        await atStep(page, 1);
        await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
        const [step, controls, gist] = await Promise.all(
          [".step", ".controls", ".gist"].map((part) => page.locator(part).boundingBox()),
        );
        const widest = await page.evaluate(() => document.documentElement.scrollWidth);
        if (step.y > height / 2 || controls.y > step.y || controls.height > 60 || gist.height < 15 || widest > width)
          faults.push(`${each.name} in ${lang}: the step is at ${step.y}, in a page ${widest} wide`);
      }
    }
    assert.deepEqual(faults, []);
  });
}

test("the answer opens, and stays open for the next problem", async (t) => {
  const page = await site.open(t, { input: "x^2 = 4" });
  assert.equal(await page.locator(".answer table").isVisible(), false);
  await shows(page.locator(".gist"), "P_1=(-2)");
  await openAnswer(page);
  await page.locator("textarea[name=input]").fill("x = 42");
  await shows(page.locator(".answer table"), "42");
  assert.equal(await page.locator(".answer table").isVisible(), true);
});

test("on a phone the form unfolds from its echo, and has a row of keys", async (t) => {
  const page = await site.open(t, { input: "a = 1\nb" }, PHONE);
  const box = page.locator("textarea[name=input]");
  assert.equal(await box.isVisible(), false);
  await assertAccessible(page);
  await button(page, "Edit").tap();
  await box.press("ControlOrMeta+End");
  for (const key of ["^", "2", "−", "(", "a", "+", "a", ")", "=", "7"])
    await (/\d/.test(key) ? page.keyboard.type(key) : button(page.locator(".key-row").first(), key).tap());
  assert.equal(await box.inputValue(), "a = 1\nb^2-(a+a)=7");
  await shows(page.locator(".gist"), "P_2=(1,3)");
  await assertAccessible(page);
  await button(page, "Fold the form").tap();
  await box.waitFor({ state: "hidden" });
  await page.goto(site.address + fragment({ input: "x + (" }));
  await box.waitFor();
});

test("an 8 × 8 table is whole on a laptop", async (t) => {
  const page = await site.open(t, { task: "quotient", input: "x^2 - y - z\ny^2 - z - 1\nz^2 - x", step: 12 }, LAPTOP);
  assert.equal(await page.locator(".step .grid tbody tr:last-child td .math").count(), 8);
  await until(() => page.locator(".step .table").evaluate((box) => box.scrollWidth <= box.clientWidth + 1));
});

test("a scrolled tableau keeps its divisors in view, and the term that is cancelled", async (t) => {
  const page = await site.open(t, { task: "divide", poly: "(x + 1)^9", input: "x^2 - 3", step: 6 }, PHONE);
  const table = page.locator(".step .table");
  await until(() => table.evaluate((box) => box.scrollLeft > 100));
  const [divisor, cancelled] = await Promise.all(
    ["td:nth-child(2) .katex-html .leading", ".katex-html .cancelled"].map((part) =>
      table.locator(part).last().boundingBox(),
    ),
  );
  const quotient = await table.locator("td[colspan] .math").boundingBox();
  assert.ok(quotient.x > divisor.x + divisor.width && quotient.x + quotient.width < 390);
  assert.ok(divisor.x > 0 && divisor.x + divisor.width < cancelled.x && cancelled.x + cancelled.width < 390);
});

test("the labels of close points do not cover each other", async (t) => {
  const page = await site.open(t, { input: "(x - 1)(x - 1.2)(x + 9) = 0\ny = 1" });
  await openAnswer(page);
  await page.locator(".answer .mark text").first().waitFor();
  const [, a, b] = await page
    .locator(".answer .mark text")
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  assert.ok(
    a.width > 0 &&
      b.width > 0 &&
      (a.right <= b.left || b.right <= a.left || a.bottom <= b.top + 3 || b.bottom <= a.top + 3),
  );
  await page.goto(site.address + fragment(example("complex-points")));
  await until(async () => (await page.locator(".answer canvas").boundingBox()).width > 350);
});

test("on a phone, a folded form keeps the beginning of a long first equation", async (t) => {
  const page = await site.open(t, { task: "groebner", input: "(x + y + 1)^8\nx" }, PHONE);
  const first = page.locator(".echo .formula").first().locator(".katex-base");
  await page.locator(".echo [data-cut]").waitFor();
  assert.deepEqual([await first.nth(1).isVisible(), await first.last().isVisible()], [true, false]);
});
