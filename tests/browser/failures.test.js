/** Unhelpful hosts, broken links, and an engine that dies. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { button, fragment, host, openAnswer, shows, site as folder, useSite } from "../support/browser.js";
import { root } from "../support/command.js";
import { ENDLESS } from "../support/systems.js";

const site = useSite();
const type = (page, text) => page.locator("textarea[name=input]").fill(text);

/** The site's policy, as the manual gives it. */
const POLICY = /^Content-Security-Policy: (.*)$/m.exec(readFileSync(join(root, "docs", "embedding.md"), "utf8"))[1];

const withPolicy = (policy) =>
  host(folder, (_, response) => void response.setHeader("Content-Security-Policy", policy));

test("the site works under the documented policy, with wasm mistyped and storage blocked", async (t) => {
  const address = await host(folder, (request, response) => {
    response.setHeader("Content-Security-Policy", POLICY);
    if (!request.url.endsWith(".wasm")) return false;
    return response.setHeader("Content-Type", "text/plain").end(readFileSync(join(folder, request.url)));
  });
  const page = await site.tab(t);
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      window.violations.push(`${event.violatedDirective} ${event.blockedURI}`),
    );
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  await page.goto(address + fragment({ input: "x^2 + y^2 = 3\nxy = 1/2", algorithm: "fast" }));
  await openAnswer(page);
  await page.locator(".answer .plot").waitFor();
  await page.goto(address + fragment({ task: "divide", poly: "x^2/3", input: "x - sqrt(2)", step: 2 }));
  await page.locator(".tableau .cancelled").first().waitFor({ state: "attached" });
  assert.deepEqual(await page.evaluate(() => window.violations), []);
});

test("where wasm cannot start, the page says so and keeps the input", async (t) => {
  const page = await site.tab(t);
  await page.goto((await withPolicy(POLICY.replace("'wasm-unsafe-eval'", ""))) + fragment({ input: "x = 7" }));
  await page.getByText("The WebAssembly engine could not be downloaded or started").waitFor();
  assert.equal(await page.locator("textarea[name=input]").inputValue(), "x = 7");
});

for (const file of ["engine-*.wasm", "small-*.wasm", "sentences-*.txt", "worker-*.js"]) {
  test(`a failed download of ${file} gets a message, and the next request works`, async (t) => {
    let isDown = true;
    const address = await host(
      folder,
      (request, response) => isDown && request.url.includes(file.split("*")[0]) && response.writeHead(503).end(),
    );
    const page = await site.tab(t);
    await page.goto(address + fragment({ input: "x = 7", algorithm: "fast" }));
    await page.getByText("could not be downloaded or started").waitFor();
    isDown = false;
    await button(page, "Try again").click();
    await shows(page.locator(".answer"), "7");
    await button(page, "Division").waitFor();
  });
}

/** Run in the worker. The first really exhausts its wasm memory; the second traps as a panic does. */
const SABOTAGE = {
  "running out of memory": `const Real = WebAssembly.Instance;
    WebAssembly.Instance = function (...args) { const instance = new Real(...args); self.memory = instance.exports.memory; return instance; };
    self.sabotage = () => { for (let pages = 65536; pages >= 1; pages /= 2) try { self.memory.grow(pages); } catch {} };`,
  "a panic": `self.sabotage = () => (performance.now = () => { throw new WebAssembly.RuntimeError("unreachable"); });`,
};

for (const [name, prelude] of Object.entries(SABOTAGE)) {
  test(`${name} gets a message, with the input kept and the next request working`, async (t) => {
    const serveWorker = (request, response) =>
      response
        .setHeader("Content-Type", "text/javascript")
        .end(`${prelude};${readFileSync(join(folder, request.url))}`);
    const page = await site.tab(t);
    const address = await host(
      folder,
      (request, response) => request.url.includes("worker-") && serveWorker(request, response),
    );
    await page.goto(address + fragment({ input: "x = 1" }));
    await page.locator(".step").waitFor();
    await page.workers()[0].evaluate(() => void self.sabotage());
    await type(page, "(x + y + z + 1)^25");
    await page.getByText("ran out of memory or met an internal error").waitFor();
    assert.equal(await page.locator("textarea[name=input]").inputValue(), "(x + y + z + 1)^25");
    await type(page, "x = 42");
    await shows(page.locator(".answer"), "42");
  });
}

test("a linked lesson stops at the budget, and goes on only when asked", async (t) => {
  const page = await site.tab(t);
  await page.goto(site.address + fragment({ input: ENDLESS, embed: 1 }));
  await page.getByText("This is taking a long time").waitFor();
  await page.waitForTimeout(3000);
  assert.equal(page.workers().length, 0);
  await button(page, "Go on without a time limit").click();
  await button(page, "Stop").click();
  await button(page, "Edit").click();
  await type(page, "x = 42");
  await shows(page.locator(".answer"), "42");
});

test("fast typing never shows the answer to an earlier text", async (t) => {
  const page = await site.open(t, { input: "x = 1" });
  await openAnswer(page);
  await page.evaluate(() => {
    window.seen = [];
    const look = () => {
      const answer = document.querySelector(".answer td:nth-child(2) annotation")?.textContent.replace(/\D/g, "");
      if (answer) window.seen.push(document.querySelector("textarea").value === `x = ${answer}`);
      requestAnimationFrame(look);
    };
    look();
  });
  await page.locator("textarea[name=input]").press("End");
  for (const delay of [0, 10, 40]) await page.keyboard.type("23456789", { delay });
  await type(page, ENDLESS);
  await type(page, "x = 42");
  await shows(page.locator(".answer"), "42");
  assert.deepEqual(await page.evaluate(() => [...new Set(window.seen)]), [true]);
});

test("a damaged link and one from a newer format are named as such, and not solved", async (t) => {
  const links = {
    "#v=1&input=x%5E2%20-%2": /damaged/,
    "#v=one&input=x": /damaged/,
    "#v=1&input=x&step=last": /damaged/,
    "#v=2&input=x": /newer version/,
  };
  for (const [link, message] of Object.entries(links)) {
    const page = await site.tab(t);
    await page.goto(site.address + link);
    assert.match(await page.getByRole("alert").innerText(), message);
    assert.match(await page.locator("textarea[name=input]").inputValue(), /^x/);
    assert.deepEqual([await page.locator(".answer").count(), new URL(page.url()).hash], [0, link]);
  }
  const beyond = await site.open(t, { task: "spoly", input: "x\ny", step: 99, open: "7.7" });
  assert.equal(await beyond.locator(".counter").innerText(), "Step 6 of 6");
});
