/** Back, changing the task, the next question, and help. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, atStep, button, formulas, fragment, shows, until, useSite } from "../support/browser.js";
import { example } from "../support/command.js";

const site = useSite();
const titled = (page, title) => until(async () => (await page.title()).startsWith(title));

test("Back undoes a change of task and an opened computation, but not a step or a key", async (t) => {
  const page = await site.open(t, { input: "x" });
  const entries = await page.evaluate(() => history.length);
  await page.locator("textarea[name=input]").fill("x^2y - 1\nxy^2 - x + 0");
  const typed = await page.locator("textarea[name=input]").inputValue();
  await button(page, "Gröbner basis").click();
  await titled(page, "Gröbner basis");
  await button(page, "Next step").click();
  await page.getByRole("button", { name: "See the division" }).click();
  await page.locator(".trail").waitFor();
  await button(page, "Next step").click();
  await until(async () => page.url().includes("open=1.2"));
  assert.equal(await page.evaluate(() => history.length), entries + 2);
  await page.goBack();
  await page.locator(".step h2", { hasText: "The pair" }).waitFor();
  await page.goBack();
  await titled(page, "Solve");
  assert.equal(await page.locator("textarea[name=input]").inputValue(), typed);
  await page.goForward();
  await atStep(page, 2);
  assert.equal(await page.evaluate(() => history.length), entries + 2);
});

test("the history is written no faster than Safari allows, and ends up right", async (t) => {
  const page = await site.open(t, { task: "divide", poly: "x^200", input: "x - 1" });
  await page.evaluate(() => {
    window.calls = [];
    for (const name of ["pushState", "replaceState"]) {
      const real = history[name].bind(history);
      history[name] = (...args) => window.calls.push(performance.now()) && real(...args);
    }
  });
  for (let step = 2; step <= 130; step++) {
    await page.keyboard.press("ArrowRight");
    await atStep(page, step);
  }
  await until(async () => page.url().includes("step=130"));
  const calls = await page.evaluate(() => window.calls);
  assert.ok(calls.length > 20 && calls.every((time, k) => k < 99 || time - calls[k - 99] > 30_000));
});

test("a change of order that comes with the task is announced, and can be undone", async (t) => {
  const page = await site.open(t, { input: "x - y^2\ny^3 - 2" });
  await button(page, "Gröbner basis").click();
  await page.getByText("from grevlex to lex").waitFor();
  await button(page, "Keep grevlex").click();
  await shows(page.locator(".gist"), "g_3=y^2-x");
  assert.equal(await page.getByText("from grevlex to lex").count(), 0);
});

test("an answer leads from the basis to the quotient to the solutions, in one order", async (t) => {
  const page = await site.open(t, { task: "groebner", input: "x - y^2\ny^3 - 8", poly: "7x", step: 99 });
  await page.getByRole("button", { name: "What is the quotient algebra?" }).click();
  await shows(page.locator(".gist"), "B=\\1,y,y^2\\,\\quad\\dimA=3");
  await button(page, "Last step").click();
  await page.getByRole("button", { name: "What are the solutions?" }).click();
  await shows(page.locator(".gist"), "P_1=(4,2)");
  assert.match(page.url(), /order=lex/);
  assert.doesNotMatch(page.url(), /poly=/);
});

test("messages name the page's boxes, and not the command's options", async (t) => {
  const page = await site.tab(t);
  for (const [settings, message] of [
    [{ task: "divide" }, /box “Dividend” is empty/],
    [{ task: "check" }, /box “Your basis” is empty/],
    [{ task: "eliminate", lang: "es" }, /casilla «Eliminar» está vacía/],
    [{ method: "guess" }, /“guess” is not one of the choices under “Method”/],
    [{ input: "x^2", monomials: "1,x^2" }, /“Order of the standard monomials”, line 1/],
    [{ task: "member", embed: 1 }, /box “Polynomial to test” is empty/],
  ]) {
    await page.goto(site.address + fragment({ input: "xy - 1", ...settings }));
    await page.getByRole("alert").filter({ hasText: message }).waitFor();
    assert.doesNotMatch(await page.locator("main").innerText(), /the option|la opción/);
  }
});

test("a term opens its definition, with an example from the problem, and leads to the glossary", async (t) => {
  const page = await site.open(t, { task: "spoly", input: "5x^3 + y\n7xy - 1", step: 2 });
  await button(page, "leading terms (definition)").press("Enter");
  await page.getByRole("dialog", { name: "Leading term" }).getByText("In this problem").waitFor();
  assert.match((await formulas(page.locator("dialog"))).join(), /LT=5x\^3/);
  await assertAccessible(page);
  await page.keyboard.press("ArrowRight");
  await button(page, "The whole glossary").click();
  await page.locator(".glossary section", { hasText: "Least common multiple" }).getByRole("button").click();
  await shows(page.locator(".glossary"), "x^3y");
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await atStep(page, 2);
});

test("in practice, a term's example does not give the answer away", async (t) => {
  const page = await site.open(t, { ...example("s-polynomial"), practice: 1 });
  await button(page, "S-polynomial (definition)").click();
  await page.locator("dialog").getByText("In another problem").waitFor();
});

test("an example's comments follow the language", async (t) => {
  const page = await site.open(t, example("robot-arm"));
  await button(page, "Español").click();
  await page.getByText("Un brazo robótico").waitFor();
  assert.match(await page.locator("textarea[name=input]").inputValue(), /es el codo/);
});

test("the next step is ready before it is asked for, and is never that of an earlier problem", async (t) => {
  const page = await site.open(t, { task: "divide", poly: "7x^2", input: "x - 1" });
  await page.locator("[printable]").waitFor();
  await page.locator("textarea[name=poly]").fill("9x^2");
  await shows(page.locator(".echo"), "f=9x^2");
  await button(page, "Next step").click();
  await atStep(page, 2);
  assert.doesNotMatch((await formulas(page.locator(".step"))).join(), /7/);

  await button(page, "First step").click();
  await page.locator("textarea[name=poly]").fill("5x^2");
  await page.locator("[printable]").waitFor();
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await button(page, "Next step").click();
  await atStep(page, 2);
});
