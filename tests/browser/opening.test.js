/** The opening example, before and as the engine arrives. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { atStep, button, fragment, host, PHONE, shows, site as folder, until, useSite } from "../support/browser.js";
import { holdingBack, recordingHost } from "../support/downloads.js";

const site = useSite();

const input = (page) => page.locator("textarea[name=input]");

/** The page's text and the place of each of its elements, once the step's picture is drawn. */
async function appearance(page) {
  await page.locator(".step .picture").scrollIntoViewIfNeeded();
  await page.locator(".step .picture > svg").waitFor();
  return page.evaluate(async () => {
    scrollTo(0, 0);
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    const place = (element) => `${element.localName} ${Object.values(element.getBoundingClientRect().toJSON())}`;
    return [document.body.textContent, ...[...document.body.querySelectorAll("*")].map(place)];
  });
}

for (const [locale, device, title] of [
  ["en-GB", {}, "A circle and a hyperbola"],
  ["es-MX", PHONE, "Una circunferencia y una hipérbola"],
]) {
  test(`in ${locale}, the first step needs no engine and at most 150 KB, and is what the engine gives`, async (t) => {
    const engine = holdingBack(/\.wasm$|sentences-/);
    const server = await recordingHost(engine.wait);
    const page = await site.tab(t, { locale, ...device });
    await page.goto(server.address);
    await atStep(page, 1);
    await page.locator(".example", { hasText: title }).waitFor();
    const early = await appearance(page);
    assert.ok(server.bytes() <= 150_000, `${server.bytes()} bytes`);

    // Nothing may be drawn again when the engine has taken over, as it has once the printout is ready.
    await page.evaluate(() => {
      window.changes = 0;
      const everything = { childList: true, characterData: true, subtree: true };
      new MutationObserver(() => window.changes++).observe(document.body, everything);
    });
    engine.release();
    await page.locator("[printable]").waitFor();
    assert.equal(await page.evaluate(() => window.changes), 0);
    assert.deepEqual(await appearance(page), early);

    const live = await site.tab(t, { locale, ...device });
    await live.goto(
      await host(folder, ({ url }, response) => url.includes("opening-") && response.writeHead(503).end()),
    );
    await live.locator("[printable]").waitFor();
    assert.deepEqual(await appearance(live), early);
  });
}

/** A tab that has begun to open a link, from a host that holds back some files until `release`. */
async function opening(t, held, link = "") {
  const { wait, release } = holdingBack(held);
  const [server, page] = [await recordingHost(wait), await site.tab(t)];
  await page.goto(server.address + link, { waitUntil: "commit" });
  await input(page).waitFor();
  return { page, server, release };
}

test("steps asked for before the engine arrives are shown when it does", async (t) => {
  const { page, release } = await opening(t, /\.wasm$/);
  await button(page, "Next step").click({ clickCount: 2 });
  await page.locator(".step[data-step='1'][aria-busy=true]").waitFor();
  await page.getByRole("progressbar", { name: "Working…" }).waitFor();
  release();
  await page.locator(".step[data-step='3'][aria-busy=false]").waitFor();
});

test("text pasted before the engine arrives does not leave the page blank", async (t) => {
  const { page, release } = await opening(t, /\.wasm$/);
  await atStep(page, 1);
  await input(page).fill("x^2 + y^2 = 13, xy = 6");
  await page.getByText("Working…").waitFor();
  release();
  await page.locator(".answer", { hasText: "4 solutions" }).waitFor();
});

test("text typed before the engine arrives is kept and solved, with the caret in place", async (t) => {
  const { page, release } = await opening(t, /\.wasm$/);
  await atStep(page, 1);
  await input(page).fill("x = 4");
  assert.equal(await page.locator(".step").count(), 0);
  release();
  await shows(page.locator(".gist"), "P_1=(4)");
  await page.keyboard.type("2");
  await shows(page.locator(".gist"), "P_1=(42)");
});

test("a first step that arrives after an edit is dropped", async (t) => {
  const [step, engine] = [holdingBack(/opening-/), holdingBack(/\.wasm$/)];
  const server = await recordingHost((path) => Promise.all([step.wait(path), engine.wait(path)]));
  const page = await site.tab(t);
  await page.goto(server.address, { waitUntil: "commit" });
  await input(page).fill("x = 4");
  step.release();
  await until(() => server.sent.some((path) => path.includes("opening-")));
  await page.waitForTimeout(300);
  assert.equal(await page.locator(".step").count(), 0);
  engine.release();
  await shows(page.locator(".gist"), "P_1=(4)");
});

test("a link to another problem or step does not even download it", async (t) => {
  for (const settings of [{ input: "x = 4" }, { step: 2 }]) {
    const { page, server, release } = await opening(t, /\.wasm$/, fragment(settings));
    release();
    await atStep(page, settings.step ?? 1);
    assert.deepEqual(
      server.sent.filter((path) => path.includes("opening-")),
      [],
    );
  }
});
