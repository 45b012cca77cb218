import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { openProject } from "../../packages/project/dist/index.js";
import { serve, type Server } from "../../packages/server/dist/index.js";
import { CHROMIUM, launch } from "../../apps/runner/test/support/browser.js";
import { read, write } from "../../apps/runner/test/support/files.js";
import { basketProject } from "../../apps/runner/test/support/project.js";

const HOSTILE = `</script><img src=x onerror=alert(1)>${"W".repeat(60)}`;
const OTHER = `<b>"?#&'`;
const [ALL, LEVELS] = ["all-0123456789abcdef", "levels-0123456789abcdef"];
const BY = { reason: HOSTILE, author: "Index Committee" };

describe.skipIf(!CHROMIUM)("the server's page in Chromium", () => {
  const indices = [
    { plugin: "./basket.mjs", benchmark: OTHER },
    { plugin: "./basket.mjs", id: OTHER },
  ];
  const folder = basketProject(
    {},
    {
      "indexwright.yaml": JSON.stringify({ gates: true, indices }),
      "tokens.json": JSON.stringify({
        tokens: [{ token: ALL }, { token: LEVELS, indices: ["TWO"], levelsOnly: true }],
      }),
      "data/actions.csv":
        "id,ex_date,type,amount\nA,2021-02-03,cash_dividend,2\nA,2021-02-17,cash_dividend,3\n",
    },
  );
  const edit = (file: string, from: string, to: string) =>
    write(folder, { [file]: read(folder, file).replace(from, to) });
  const publish = async (to: string) => (await openProject(folder)).publish({ to, allowIncomplete: BY });
  let browser: Browser;
  let server: Server;
  let page: Page;
  const faults: string[] = [];

  const text = async (selector = "main") => (await page.locator(selector).innerText()).replace(/\s+/g, " ");
  const shows = (words: string, selector?: string) =>
    expect.poll(() => text(selector), { timeout: 60_000 }).toContain(words);
  const press = (name: string | RegExp, within = "main") =>
    page.locator(within).getByRole("link", { name, exact: true }).first().press("Enter");
  const signIn = async (token: string) => {
    await page.locator("input[type=password]:focus").waitFor();
    await page.keyboard.type(token);
    await page.keyboard.press("Enter");
  };

  beforeAll(async () => {
    edit("data/securities.csv", "Alder", HOSTILE);
    await publish("2021-02-04");
    server = await serve(folder, { port: 0, tokens: join(folder, "tokens.json") });
    browser = await launch();
    page = await browser.newPage({ timezoneId: "America/Los_Angeles" });
    page.on(
      "console",
      (message) => /Failed to load resource/.test(message.text()) || faults.push(message.text()),
    );
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("dialog", (dialog) => (faults.push(dialog.message()), dialog.dismiss()));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(`${server.url}/`) || url.includes("0123456789")) faults.push(url);
    });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  afterEach(async () => {
    expect(faults).toEqual([]);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("asks for a token, refuses a wrong one, and opens with the evening's state", async () => {
    const response = await page.goto(server.url);
    expect(response!.headers()["content-security-policy"]).toMatch(/^default-src 'none'(?!.*unsafe)/);
    await signIn("wrong-0123456789abcdef");
    await shows("The server does not accept that token.");
    await signIn(ALL);
    // (11 × 50 + 9 × 42 × 1.3) ÷ 10, after 103.04 with A at 49.
    await shows("TWO USD The two dearest 2021-02-04 104.14 +1.07% Behind 2021-02-05 is due");
    await shows("TWO 2021-03-02 2021-03-04");
    await shows(`2021-02-17 open TWO Cash dividend ${HOSTILE} A`);
  });

  test("follows a new day, and then a hold, without being reloaded or waiting for notices", async () => {
    const asked = [];
    await page.route(/notices/, (route) => asked.push(route));
    await publish("2021-02-05");
    // It holds as many of A at 50 as of C, which goes from 60 to 66: 104.14 × 116 ÷ 110.
    await shows("2021-02-05 109.82 +5.45%");
    await shows("Reading the coming actions");
    await page.unroute(/notices/);
    await Promise.allSettled(asked.map((route) => route.continue()));
    edit("data/prices.csv", "02-08,C,66", "02-08,C,660");
    await publish("2021-02-08");
    await shows("2 indices: 2 held.");
    await shows("C on 2021-02-08. The close goes from 66 to 660");
  });

  test("leads by keyboard to a day's holdings and a security's reason, each with a URL", async () => {
    await press("2021-02-05");
    await shows("TWO on 2021-02-05 109.82");
    expect(await text("h2:focus")).toContain("TWO");
    await press("← Day before");
    await shows("Birch B 42 EUR 1.3 9 47.19%");
    await page.getByRole("searchbox").fill("D");
    await page.keyboard.press("Enter");
    await shows("Dropped by the rule Price. Value: 8.");
    await expect.poll(() => page.url()).toBe(`${server.url}/#day-TWO?date=2021-02-04&series=TWO&security=D`);
    await page.reload();
    await shows("Out Damson D");
    await page.goBack();
    await expect.poll(() => page.getByRole("searchbox").inputValue()).toBe("");
    await page.goto(`${server.url}/#day-TWO?date=2021-03-01`);
    await shows("TWO is not published for 2021-03-01.");
  });

  test("has the report's factsheet, and the corrections with their reasons", async () => {
    await press("TWO", ".top");
    await shows(`TWO beside ${OTHER}.`);
    await page.locator("[data-chart=levels] canvas").waitFor();
    await press(/onerror/);
    await shows(`In ${HOSTILE} A`, ".verdicts");
    await press("Corrections", ".top");
    edit("data/prices.csv", "02-05,C,66", "02-05,C,63");
    await (await openProject(folder)).restate(BY);
    await shows(`TWO: Restatement ${HOSTILE}`);
    await shows("2021-02-05 TWO 109.82 106.98 −2.84");
  });

  test("has forward corrections and changes of method, and an index whose days are all withdrawn", async () => {
    edit("data/prices.csv", "02-05,C,63", "02-05,C,66");
    await (await openProject(folder)).restate({ ...BY, forward: true });
    await shows(`TWO: Forward correction ${HOSTILE}`);
    await shows("Stays at Corrected Difference 2021-02-05 TWO 106.98 109.82 +2.84");

    const configure = (third: object) =>
      write(folder, {
        "indexwright.yaml": JSON.stringify({
          indices: [...indices, { plugin: "./basket.mjs", id: "THIRD", ...third }],
        }),
      });
    configure({ changes: [{ from: "2021-03-01", params: { minimum: 5 } }] });
    await publish("2021-02-05");
    await (await openProject(folder)).withdraw({ index: "THIRD", from: "2021-02-01", ...BY });
    await shows(`THIRD: Withdrawal ${HOSTILE} From 2021-02-01 Through 2021-02-05`);
    await shows("THIRD: Change of method From 2021-03-01");
    await press("Evening", ".top");
    await shows("All days of THIRD are withdrawn.");
    await press("withdrawn");
    await shows("2021-02-01 THIRD 100.00 none");
  });

  test("fits a phone in every view", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    const views = ["index", "day", "reviews", "events", "corrections"].map((view) => `${view}-${OTHER}`);
    for (const id of ["overview", ...views]) {
      await page.goto(`${server.url}/#${encodeURIComponent(id)}?security=A`);
      await expect.poll(() => page.locator(".view").getAttribute("id"), { timeout: 60_000 }).toBe(id);
      if (id === "overview") await shows("Cash dividend");
      const overflows = await page
        .locator("html, .scroll")
        .evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth));
      expect(Math.max(...overflows), id).toBe(0);
    }
  });

  test("a token for one index's levels gets no member and no other index, on the page or behind it", async () => {
    await page.getByRole("button", { name: "Sign out" }).click();
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
    await signIn(LEVELS);
    await shows("There is no such view");
    expect(await text(".top .links")).toBe("Evening TWO Corrections");
    await press("TWO", ".top");
    await shows("Drawdowns");
    const ask = (id: string) =>
      fetch(`${server.url}/api/indices/${encodeURIComponent(id)}/factsheet`, {
        headers: { authorization: `Bearer ${LEVELS}` },
      });
    const sent = await (await ask("TWO")).text();
    expect(sent).toContain("104.14");
    expect(sent).not.toMatch(/Birch|Cedar|onerror|<b>|weight|minimum/);
    expect((await ask(OTHER)).status).toBe(404);
  });

  test("says so when the server is gone, and keeps the last figures", async () => {
    await server.close();
    await shows("may be out of date", "#trouble");
    await shows("106.98");
  });
});
