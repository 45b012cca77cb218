import { join } from "node:path";
import type { Browser, Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { CHROMIUM, launch, openOffline } from "./support/browser.js";
import { succeed } from "./support/command.js";
import { folderWith, read, readRows, write } from "./support/files.js";
import { basketProject } from "./support/project.js";

const cellsOf = (table: Locator) =>
  table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.trim())));

/** What a chart's legend shows, by label. */
async function legendOf(chart: Locator) {
  return Object.fromEntries(await cellsOf(chart.locator(".u-legend")));
}

/** The different colours on a chart's canvas. */
const paintOf = (chart: Locator) =>
  chart.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    // Chromium warns of a second reading of one canvas.
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")!;
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    return [...new Set(new Uint32Array(data.buffer))];
  });

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  let browser: Browser;
  let page: Page;
  let faults: string[];
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser?.close());
  afterEach(() => expect(faults).toEqual([]));

  describe("the demo's report", () => {
    const folder = folderWith();
    const levelsOf = (name: string) =>
      readRows(folder, "out/levels.csv").filter(({ series }) => series === name);
    const chartOf = (index: string, kind: string) =>
      page.locator(`[data-index=${index}] [data-chart=${kind}]`);
    const follow = async (...links: string[]) => {
      for (const name of links) {
        const link = page.getByRole("navigation").getByRole("link", { name, exact: true });
        await link.press("Enter");
        await link.and(page.locator("[aria-current=page]")).waitFor();
      }
    };
    const titles = () =>
      page.locator(".view:visible").evaluateAll((all) => all.map(({ dataset }) => dataset.title));
    beforeAll(async () => {
      const file = join(folder, "out/report.html");
      expect(succeed(["demo", folder]).stdout.endsWith(` ${file}\n`)).toBe(true);
      const reader = { timezoneId: "America/Los_Angeles", locale: "de-DE" };
      ({ page, faults } = await openOffline(browser, file, reader));
    });

    test("says that its data is invented, and has the figures of levels.csv", async () => {
      expect(await page.locator("header").innerText()).toContain("The data is invented.");
      const rows = await cellsOf(page.getByRole("table", { name: "Return and risk" }));
      expect(rows).toHaveLength(8);
      for (const [name, , from, to, level, total] of rows) {
        const all = levelsOf(name);
        const [first, last] = [all[0], all.at(-1)!];
        expect([from, to, level], name).toEqual([first.date, last.date, last.level]);
        expect(parseFloat(total.replace("−", "-")), name).toBeCloseTo(
          (+last.level / +first.level - 1) * 100,
          2,
        );
      }
    });

    test("shows one view at a time, each with a URL, and goes back and forward", async () => {
      expect(await titles()).toEqual(["Overview"]);
      await follow("SOLSDG", "Reviews");
      expect(await titles()).toEqual(["SOLSDG: Reviews"]);
      expect(await page.locator("h2:focus").innerText()).toContain("SOLSDG");
      await page.getByRole("searchbox").fill("a & b");
      await expect
        .poll(() => page.url())
        .toMatch(/#reviews-SOLSDG\?review=2022-\d\d-\d\d&security=a\+%26\+b$/);
      await page.goBack();
      await expect.poll(titles).toEqual(["SOLSDG: Factsheet"]);
      await page.goForward();
      await page.reload();
      expect(await page.getByRole("searchbox").inputValue()).toBe("a & b");
      expect(await page.title()).toMatch(/^SOLSDG: Reviews/);
    });

    test("draws gains to the right of the axis, and losses to the left", async () => {
      await follow("SOLSDG");
      const bars = page.getByRole("table", { name: "Largest contributors" });
      const [gain, loss] = await Promise.all(
        ["rect:not(.loss)", "rect.loss"].map(
          async (each) => (await bars.locator(each).last().boundingBox())!,
        ),
      );
      expect(loss.width).toBeGreaterThan(1);
      expect(loss.x + loss.width).toBeCloseTo(gain.x, 0);
    });

    test("shows a day's levels under the pointer, and moves by the arrow keys", async () => {
      await follow("SOLFRE");
      const chart = chartOf("SOLFRE", "levels");
      const levels = levelsOf("SOLFREN");
      await chart.locator(".u-over").hover();
      await expect.poll(async () => (await legendOf(chart)).Date).not.toBe(levels.at(-1)!.date);
      const pointed = await legendOf(chart);
      const at = levels.findIndex(({ date }) => date === pointed.Date);
      expect(pointed.SOLFREN).toBe(levels[at].level);
      await chart.locator(".u-over").press("ArrowLeft");
      expect(await legendOf(chart)).toMatchObject({
        Date: levels[at - 1].date,
        SOLFREN: levels[at - 1].level,
      });
    });

    test("rebases the overview to the period in view, by button and by dragging", async () => {
      await follow("Overview");
      const chart = page.locator("[data-chart=overview]");
      const surface = chart.locator(".u-over");
      await chart.getByRole("button", { name: "1Y" }).press("Enter");
      const levels = levelsOf("SOLSDG");
      const base = levels.findLast(({ date }) => date <= "2021-12-30")!;
      expect((await legendOf(chart)).SOLSDG).toBe(((+levels.at(-1)!.level / +base.level) * 100).toFixed(2));

      await surface.dragTo(surface, { sourcePosition: { x: 300, y: 50 }, targetPosition: { x: 500, y: 50 } });
      await surface.press("Home");
      const { Date: start, SOLSDG } = await legendOf(chart);
      expect([start.slice(0, 7), SOLSDG]).toEqual(["2022-04", "100.00"]);
    });

    test("sets the hedged index against the unhedged, with effects that add up to its move", async () => {
      await follow("BUYJPUH");
      await page.getByRole("heading", { name: "Hedged against unhedged" }).waitFor();
      expect(Object.keys(await legendOf(chartOf("BUYJPUH", "benchmarks")))).toContain("BUYJP-USD");
      const effects = await legendOf(chartOf("BUYJPUH", "effects"));
      const [underlying, hedge] = ["Underlying return", "Hedge impact"].map(
        (name) => +effects[name].replace("−", "-"),
      );
      expect(1000 + underlying + hedge).toBeCloseTo(+levelsOf("BUYJPUH").at(-1)!.level, 1);
    });

    test("tells why a security is in or out of the chosen review", async () => {
      await follow("BUYJP", "Reviews");
      const reviews = page.locator("[data-index=BUYJP] .reviews");
      const [member] = readRows(folder, "out/selections.csv").filter(({ index }) => index === "BUYJP");
      await reviews.getByRole("combobox").selectOption({ label: member.selection_date });
      expect(await reviews.locator(".review").innerText()).toContain(member.adjustment_date);
      const answerTo = async (id: string) => {
        await reviews.getByRole("searchbox").fill(id);
        return (await reviews.locator(".verdict").first().innerText()).replace(/\s+/g, " ");
      };
      expect(await answerTo(member.id)).toMatch(
        new RegExp(`^In .*after capping ${(+member.weight * 100).toFixed(2)}%`),
      );
      const german = readRows(folder, "data/securities.csv").find(({ exchange }) => exchange === "XETR")!;
      expect(await answerTo(german.id)).toMatch(
        /^Out .*Dropped by the rule Listing country\. Value: DE\. To pass: JP\./,
      );
    });

    test("filters the events", async () => {
      await follow("Events");
      const events = page.locator("#events");
      await events.getByLabel("Kind").selectOption("decision");
      const shown = await cellsOf(events.getByRole("table"));
      const decisions = readRows(folder, "data/decisions.csv");
      const keys = (rows: string[][]) => rows.map(([date, index]) => `${date} ${index}`).sort();
      expect(keys(shown)).toEqual(keys(decisions.map(({ date, index }) => [date, index])));
      await events.getByRole("searchbox").fill("no such words");
      expect(await events.getByRole("status").innerText()).toBe("0 events.");
    });

    test("draws its charts again in the dark, and in light colours for paper", async () => {
      await follow("SOLSDG");
      const chart = chartOf("SOLSDG", "levels");
      // #0072b2 and #56b4e9, as opaque little-endian pixels.
      const [light, dark] = [0xffb27200, 0xffe9b456];
      expect(await paintOf(chart)).toContain(light);
      await page.getByRole("button", { name: "Dark" }).click();
      expect(await paintOf(chart)).toContain(dark);
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      expect(await paintOf(chart)).toContain(light);
      await page.evaluate(() => dispatchEvent(new Event("afterprint")));
    });

    test("prints the view in sight, as a factsheet of a few pages", async () => {
      const pages = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)!;
      expect(pages.length).toBeLessThanOrEqual(4);
      await page.emulateMedia({ media: "print" });
      expect(await page.locator("nav:visible, button:visible").count()).toBe(0);
      await page.emulateMedia({ media: null });
    });

    test("fits a phone", async () => {
      await page.getByRole("link", { name: "All views on one page" }).click();
      await expect.poll(titles).toHaveLength(12);
      await page.setViewportSize({ width: 360, height: 740 });
      const widest = () =>
        page.evaluate(() =>
          Math.max(
            ...[...document.querySelectorAll("html, .scroll, .uplot")].map(
              (each) => each.scrollWidth - each.clientWidth,
            ),
          ),
        );
      await expect.poll(widest, { timeout: 30_000 }).toBe(0);
    });
  });

  test("a name that is markup shows as text, and a restated day is marked", async () => {
    const name = "</script><img src=x onerror=alert(1)>";
    const cwd = basketProject();
    write(cwd, { "data/securities.csv": read(cwd, "data/securities.csv").replace("Alder", name) });
    succeed(["publish", "--allow-incomplete", "--reason", "Sparse rates", "--by", "Index Committee"], {
      cwd,
    });
    write(cwd, { "data/prices.csv": read(cwd, "data/prices.csv").replace("02-08,C,66", "02-08,C,72") });
    succeed(["restate", "--reason", name, "--by", "Index Committee"], { cwd });
    succeed(["report", "--ledger"], { cwd });

    ({ page, faults } = await openOffline(browser, join(cwd, "out/report.html")));
    await page.getByRole("link", { name: "All views on one page" }).click();
    await page.getByLabel("Why is a security in or out?").fill("<img");
    await page.getByLabel("Search events").fill("onerror");
    for (const part of [
      page.getByRole("table", { name: "Composition" }),
      page.locator(".verdict"),
      page.locator(".events"),
    ])
      expect(await part.innerText()).toContain(name);
    expect(await page.locator("img").count()).toBe(0);

    const chart = page.locator("[data-chart=levels]");
    await chart.locator(".u-over").press("End");
    expect(await legendOf(chart)).toMatchObject({ Date: "2021-02-08", Backtest: "yes", Restated: "yes" });
    await chart.locator(".u-over").press("ArrowLeft");
    await chart.locator(".u-over").press("ArrowLeft");
    expect(await legendOf(chart)).toMatchObject({ Date: "2021-02-04", Rebalance: "yes", Restated: "" });
  });
});
