/** What the tests of the page share: a browser, the pages, and a visitor's actions. */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { ROOT, shell } from "../test/support/cli.js";

export const DESKTOP = { width: 1280, height: 720 };
export const PHONE = { width: 390, height: 844 };
export const LECTURE = readFileSync(join(ROOT, "examples/lecture.clauses"), "utf8");

const PATIENCE = { timeout: 20_000, interval: 20 };

/** The address of the lecture's formula, typed in. */
export function lecture(options = {}) {
  const flags = Object.entries(options).map(([name, text]) => [`--${name}`, text]);
  return `#${new URLSearchParams([["run", "formula"], ["file", LECTURE], ...flags])}`;
}

/** One browser for a file of tests, and one folder for its pages. */
export function useBrowser(launch) {
  const folder = mkdtempSync(join(tmpdir(), "pebbletrace-"));
  const made = new Map();
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  }, 120_000);
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return {
    /** The page of a construction, with NAME.cnf and NAME.trace beside it, or else the empty page. */
    pageOf(construction = "") {
      if (!made.has(construction)) {
        const name = `f${made.size}`;
        const files = construction && `${name}.cnf ${name}.trace`;
        const prove = `pebbletrace prove ${construction} --cnf ${name}.cnf --trace ${name}.trace;`;
        const line = `${construction && prove} pebbletrace export ${files} --to html -o ${name}.html`;
        expect(shell(folder, line)).toMatchObject({ status: 0 });
        made.set(construction, join(folder, `${name}.html`));
      }
      return made.get(construction);
    },
    open: (path, hash = "", viewport = DESKTOP) => open(browser, path, hash, viewport),
  };
}

/** Its test fails on any request but for the file or its worker, and on any console error. */
async function open(browser, path, hash, viewport) {
  const page = await browser.newPage({ viewport });
  const url = pathToFileURL(path).href;
  const faults = [];
  page.setDefaultTimeout(PATIENCE.timeout);
  page.on("request", (request) => {
    const asked = request.url().split("#")[0];
    if (asked !== url && !/^(blob|data):/.test(asked)) faults.push(asked);
  });
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.stack));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url + hash);
  await page.locator(".app").waitFor();
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  const eventually = (look) => expect.poll(look, PATIENCE);
  return {
    page,
    button,
    eventually,
    click: (name) => button(name).click(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    shows: (selector, text) =>
      eventually(async () => (await page.locator(selector).allTextContents())[0] ?? "").toMatch(
        text,
      ),
    lacks: (selector) => eventually(() => page.locator(selector).count()).toBe(0),
    isAt: (moment) => page.locator(`[role=slider][aria-valuenow="${moment}"]`).waitFor(),
    /** Goes to another address of the same page, as a link does. */
    visit: (next) => page.evaluate((each) => void location.assign(each), next),
    drop: (files) => drop(page, files),
    /** The text of the file that a click saves. */
    async saved(target) {
      const download = page.waitForEvent("download");
      await target.click();
      return readFileSync(await (await download).path(), "utf8");
    },
  };
}

/** Each file is text or bytes. */
export function drop(page, files) {
  return page.evaluate(
    (named) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of named)
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    },
    Object.entries(files).map(([name, contents]) => [name, [...Buffer.from(contents)]]),
  );
}
