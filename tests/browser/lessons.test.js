import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, atStep, button, formulas, openAnswer, shows, until, useSite } from "../support/browser.js";
import { example, gallery } from "../support/command.js";
import { ENDLESS } from "../support/systems.js";

const site = useSite();

const FIVE = [
  ["Division", { poly: "x^2y + xy^2 + y^2", input: "y^2 - 1\nxy - 1" }, "r=2x+1"],
  ["S-polynomial", { input: "xy - z\nxz - y" }, "S(f_1,f_2)=z\\cdot(xy-z)-y\\cdot(xz-y)=y^2-z^2"],
  ["Gröbner basis", { input: "x^3 - y\nx^2 - x" }, "g_2=y^2-y"],
  ["Quotient algebra", { input: "x^2 = 2\ny^2 = 3", poly: "x + y" }, "\\mu(t)=t^4-10t^2+1"],
  ["Solve", { input: "x^2 = 8\ny = 1" }, "-2\\sqrt2"],
];

for (const [task, texts, result] of FIVE) {
  test(`${task}: a typed problem is stepped through, and its link restores the step`, async (t) => {
    const page = await site.open(t);
    await button(page, task).click();
    for (const [name, text] of Object.entries(texts)) {
      await page.locator(`textarea[name=${name}]`).fill(text);
    }
    await shows(page.locator(".answer"), result);
    const total = Number(/of (\d+)/.exec(await page.locator(".counter").innerText())[1]);
    assert.ok(total >= 5);
    for (let step = 2; step <= total; step++) {
      await (step === 2 ? button(page, "Next step").click() : page.keyboard.press("ArrowRight"));
      await atStep(page, step);
    }
    assert.ok((await formulas(page.locator(".step"))).includes(result));
    await page.keyboard.press("ArrowLeft");
    await atStep(page, total - 1);
    const before = await formulas(page.locator(".step .main"));
    await page.reload();
    await atStep(page, total - 1);
    assert.deepEqual(await formulas(page.locator(".step .main")), before);
    assert.equal(await page.locator("textarea[name=input]").inputValue(), texts.input);
  });
}

test("two real and two complex solutions are found by eigenvectors", async (t) => {
  const page = await site.open(t);
  await page.locator("textarea[name=input]").fill("x = y² + z²\ny² = z\nz² = 1");
  await page.locator(".gist", { hasText: "of which 2 are real" }).waitFor();
  await openAnswer(page);
  await page.locator(".answer tbody").waitFor();
  const rows = await Promise.all(
    (await page.locator(".answer tbody tr").all()).map(async (row) => (await formulas(row)).slice(1).join()),
  );
  assert.deepEqual(rows, ["2,-1,1", "2,1,1", "0,-i,-1", "0,i,-1"]);
});

test("every task opens from the contents, down to its last step", async (t) => {
  const page = await site.open(t);
  const contents = page.locator(".tasks .all-tasks");
  await contents.click();
  const tasks = await page
    .locator(".contents button")
    .evaluateAll((all) => all.map((entry) => [entry.dataset.task, entry.querySelector("strong").textContent]));
  assert.equal(tasks.length, 24);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  for (const [task, title] of tasks.slice(5)) {
    await contents.click();
    await page.locator(`.contents [data-task=${task}]`).click();
    await until(async () => (await page.title()).startsWith(title));
    await button(page, "Last step").click();
    await page.locator(".step h2", { hasText: "Answer" }).waitFor();
  }
});

test("the tableau grows by a step at a time, with its marks", async (t) => {
  const page = await site.open(t, { ...example("divisor-order"), step: 2 });
  const rows = page.locator(".step .tableau tr");
  assert.deepEqual([await rows.count(), await page.locator(".tableau .katex-html .cancelled").count()], [5, 2]);
  // Like terms share a column.
  const left = async (row) => (await rows.nth(row).locator(".katex-html .cancelled").boundingBox()).x;
  assert.equal(await left(2), await left(3));
  await page.keyboard.press("ArrowRight");
  await atStep(page, 3);
  assert.equal(await rows.count(), 7);
  await openAnswer(page);
  await page.locator(".answer").getByRole("button", { name: "Divide by" }).click();
  await page.locator(".trail").waitFor();
  await button(page, "Last step").click();
  await shows(page.locator(".step"), "r=2x+1");
});

test("a long quotient shows its two ends, with the newest term marked", async (t) => {
  const page = await site.open(t, { task: "divide", poly: "x^100", input: "x + 1", step: 41 });
  await shows(page.locator(".step .tableau"), "x^99-x^98+\\cdots+x^61-x^60");
  assert.match(await page.locator(".step .tableau .katex-html .new").innerText(), /60/);
});

test("a pair and a cell open into their divisions, and the link follows", async (t) => {
  const page = await site.open(t, { ...example("multiplication-table"), step: 2 });
  await openAnswer(page);
  await page.locator(".answer .grid button").last().click();
  await shows(page.locator(".step"), "x^2y^2");
  await page.keyboard.press("ArrowRight");
  await atStep(page, 2);
  await page.reload();
  await page.locator(".trail").waitFor();
  await atStep(page, 2);

  const buchberger = await site.open(t, { ...example("buchberger"), step: 2 });
  assert.deepEqual(await formulas(buchberger.locator(".step .pairs")), ["(f_1,f_3)", "(f_2,f_3)"]);
  await buchberger.getByRole("button", { name: "See the division" }).click();
  await buchberger.getByRole("button", { name: "Back to step 2" }).click();
  await buchberger.locator(".step h2", { hasText: "The pair" }).waitFor();
});

test("the outline jumps, and show all lists every step", async (t) => {
  const page = await site.open(t, example("buchberger"));
  await button(page, "Outline").click();
  const total = await page
    .locator(".outline li")
    .first()
    .waitFor()
    .then(() => page.locator(".outline li").count());
  await page.locator(".outline").getByRole("button", { name: "A minimal basis" }).click();
  await page.locator(".step h2", { hasText: "A minimal basis" }).waitFor();
  await button(page, "Show all").click();
  await until(async () => (await page.locator("escalera-all-steps .chapter").count()) === total);
});

test("a solution is shown exactly or as a decimal, and opens into its check", async (t) => {
  const page = await site.open(t, { input: "x^2 + 2x = 1", digits: 5 });
  await openAnswer(page);
  const row = page.locator(".answer tbody tr").last();
  assert.equal(await row.locator(".decimal").isVisible(), false);
  await button(page, "Decimal").click();
  await row.locator(".decimal").waitFor();
  assert.deepEqual(await formulas(row.locator(".decimal")), ["\\approx0.41421"]);
  await row.getByRole("button").click();
  await shows(page.locator(".step"), "f_1(P_2)=(-1+\\sqrt2)^2+2\\cdot(-1+\\sqrt2)-1=0");
});

test("an error is marked in place, a doubt is voiced, and the text is kept", async (t) => {
  const page = await site.open(t);
  const box = page.locator("textarea[name=input]");
  await box.fill("𝑥 + y\nx² + sin(y)");
  await page.locator("p.error", { hasText: "Line 2, column 6" }).waitFor();
  assert.equal(await page.locator("mark.error").textContent(), "sin");
  assert.equal(await page.locator(".answer").count(), 0);
  await page.reload();
  await page.locator("p.error").waitFor();
  assert.equal(await box.inputValue(), "𝑥 + y\nx² + sin(y)");
  await box.fill("x2 + x");
  await page.getByText("Did you mean x^2?").waitFor();
  await shows(page.locator(".echo"), "f_1=x+x_2");
});

test("a dropped UTF-16 file brings its own ring", async (t) => {
  const page = await site.open(t, { task: "groebner", input: "x", order: "lex" });
  const bytes = [...Buffer.from("\ufeffring r = 7,(b,a),dp;\r\nideal i = 8a2-b;", "utf16le")];
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(content)], "ideal.sing"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, bytes);
  await shows(page.locator(".answer"), "g_1=a^2-b");
  assert.ok((await formulas(page.locator(".echo"))).includes("\\mathbbF_7[b,a]"));
});

test("a long computation shows progress, can be stopped, and leaves the page working", async (t) => {
  const page = await site.open(t);
  await page.locator("textarea[name=input]").fill(ENDLESS);
  await page.getByText("on the fast path").waitFor();
  await button(page, "Stop").click();
  await page.getByText("The computation was stopped").waitFor();
  assert.equal(await page.locator("textarea[name=input]").inputValue(), ENDLESS);
  await button(page, "Copy it for another system").click();
  await button(page, "msolve").click();
  assert.match(await page.locator("#copy-export").inputValue(), /^x0,x1,.*,x9\n0\n/);
  await page.keyboard.press("Escape");
  await page.locator("textarea[name=input]").fill("x = 42");
  await shows(page.locator(".answer"), "42");
});

test("the gallery lists every example, and Back returns to what was typed", async (t) => {
  const page = await site.open(t, { input: "x = 42" });
  await button(page, "Examples").click();
  assert.equal(await page.locator("dialog .gallery button").count(), gallery.length);
  await page.getByRole("button", { name: "A double point" }).click();
  await page.getByText("3 distinct solutions (4 with multiplicity)").first().waitFor();
  assert.match(await page.locator(".example").innerText(), /the tangency counts twice/);
  await page.goBack();
  await shows(page.locator(".answer"), "42");
});

test("a step's MathML reaches a screen reader, after each move", async (t) => {
  const page = await site.open(t, { task: "spoly", input: "xy - 1, x^2 - y" });
  await button(page, "Next step").click();
  await atStep(page, 2);
  await page.locator(".step").getByRole("math").first().waitFor({ state: "attached" });
});
