import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, button, PHONE, shows, until, useSite } from "../support/browser.js";
import { example } from "../support/command.js";

const site = useSite();

const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const says = (page, text) => page.locator(".step", { hasText: text }).waitFor();
const valueIn = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get("at");

/** Where the thumb stands at a value, on a slider from −5 to 5. */
async function placeOf(page, name, value) {
  const { x, y, width, height } = await slider(page, name).boundingBox();
  return [x + 8 + ((width - 16) * (value + 5)) / 10, y + height / 2];
}

test("a pointer drags a slider through a special value, and the link keeps it", async (t) => {
  const page = await site.open(t, example("discuss"));
  await page.mouse.move(...(await placeOf(page, "a", 2)));
  await page.mouse.down();
  await page.mouse.move(...(await placeOf(page, "a", 1.12)), { steps: 5 });
  await says(page, "forming a plane");
  await page.mouse.move(...(await placeOf(page, "a", 0)), { steps: 5 });
  await says(page, "There is 1 solution");
  await page.mouse.move(...(await placeOf(page, "a", -2.13)), { steps: 5 });
  await page.mouse.up();
  await says(page, "There is no solution");
  await until(() => valueIn(page) === "a=-2");
  await page.reload();
  await says(page, "There is no solution");
  assert.equal(await slider(page, "a").getAttribute("aria-valuetext"), "−2, a special value");
  await assertAccessible(page);
  await button(page, "All cases").click();
  await says(page, "a plane of solutions");
});

test("the keys stop at an irrational special value, and the pictures follow", async (t) => {
  const page = await site.open(t, { input: "x^2 + y^2 = r^2\nx + y = 2", params: "r", at: "r=1.3", step: 99 });
  await says(page, "There are 2 solutions");
  await slider(page, "r").focus();
  for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await says(page, "1 distinct solution");
  await until(() => valueIn(page) === "r=sqrt(2)");
  await page.keyboard.press("ArrowRight");
  await says(page, "all real");
  for (const kind of ["variety", "eigenvalues"])
    await until(async () => (await page.locator(`.step .${kind} .mark`).count()) === 2);
  await until(() => valueIn(page) === "r=1.5");
});

test("sliders outlast a value at which nothing is defined", async (t) => {
  const page = await site.open(t, { input: "x/a = 1", params: "a", at: "a=0.1" });
  await slider(page, "a").press("ArrowLeft");
  await page.locator(".trouble", { hasText: "denominator is zero" }).waitFor();
  await slider(page, "a").press("ArrowLeft");
  await shows(page.locator(".step"), "-\\frac110");
});

test("two parameters have their plane, on a slide too, where the clicker goes on working", async (t) => {
  const page = await site.open(t, { ...example("free-hand"), at: "a=2,b=0", step: 99 });
  await button(page, "Present").click();
  await page.mouse.click(...(await placeOf(page, "a", 2.94)));
  await says(page, "1 distinct solution");
  for (const kind of ["variety", "eigenvalues", "parameters"])
    await page.locator(`.step .picture.${kind} svg.plot`).waitFor();
  await page.keyboard.press("Home");
  await page.locator('.step[data-step="1"]').waitFor();
  assert.equal(valueIn(page), "a=3,b=0");
});

test("one click makes a letter a parameter: in the echo, from a suggestion, or from a refusal", async (t) => {
  const input = "mx + y = 1\nx + my = 1";
  const page = await site.open(t, { input });
  await page.getByRole("button", { name: "Take m as a parameter" }).click();
  await slider(page, "m").waitFor();
  await button(page, "Make m an unknown").click();
  await button(page, "Make m a parameter").click();
  await page.locator(".answer", { hasText: "a line of solutions" }).waitFor();
  const refused = await site.tab(t, PHONE);
  await refused.goto(`${site.address}#v=1&vars=x,y&input=${encodeURIComponent(input)}`);
  await button(refused, "Make m a parameter").click();
  await slider(refused, "m").waitFor();
});

test("the element has sliders too", async (t) => {
  const page = await site.tab(t);
  await page.route("**/notes.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: '<script type="module" src="embed.js"></script><escalera-lesson params="a" at="a=0.9" step="99" readonly>(a - 1)x = 1</escalera-lesson>',
    }),
  );
  await page.goto(new URL("notes.html", site.address).href);
  await slider(page, "a").press("ArrowRight");
  await says(page, "There is no solution");
});

for (const [name, device] of Object.entries({ laptop: {}, phone: PHONE })) {
  test(`on a ${name}, the labels of special values do not overlap`, async (t) => {
    const page = await site.open(t, { ...example("gps-symbolic"), at: "a=-1/5,b=1" }, device);
    await slider(page, "b").waitFor();
    for (const notches of await page.locator(".notches").all()) {
      const labels = await notches.locator(".notch", { hasText: /./ }).all();
      const boxes = await Promise.all(labels.map((label) => label.boundingBox()));
      assert.ok(boxes.length > 1);
      boxes.slice(1).forEach(({ x }, before) => assert.ok(x >= boxes[before].x + boxes[before].width));
    }
  });
}
