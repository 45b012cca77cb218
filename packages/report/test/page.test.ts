import { calculate, type Index, type Market, parseDay } from "@indexwright/core";
import { expect, test } from "vitest";
import { Report } from "../src/index.js";
import { eventList } from "../src/page/events.js";
import { grouped, measure, percent, signedPercent } from "../src/format.js";
import { html } from "../src/page/html.js";
import { dearest, modelOf, plainCalculator, threeStocks } from "./support.js";

async function pageOf(index: Index, market: Market, to = market.lastDay!) {
  const report = new Report({ subjects: [{ index, market, to }] });
  for (const record of calculate([index], market, { to, explain: true })) report.add(record);
  return report.html();
}

const headings = (page: string) => [...page.matchAll(/<h3>([^<$]*)<\/h3>/g)].map(([, title]) => title);
const markup = (page: string) => page.slice(page.indexOf("<body>"), page.indexOf("<script"));

test("values are escaped, and markup is not escaped twice", () => {
  const inner = html`<b>${`<i a="1" b='2'>&`}</b>`;
  expect(html`<p>${[inner, 0, false, undefined]}</p>`.text).toBe(
    "<p><b>&lt;i a=&quot;1&quot; b=&#39;2&#39;&gt;&amp;</b>0</p>",
  );
});

test("figures have a true minus, no sign on zero, and never an exponent", () => {
  expect([-0.12345, -0.00001, 0.05, undefined].map(signedPercent)).toEqual([
    "−12.35%",
    "0.00%",
    "+5.00%",
    "–",
  ]);
  expect(percent(0.25, 1)).toBe("25.0%");
  expect([4805, 1234567890123.4, -1e-7].map((each) => measure(each))).toEqual([
    "4805",
    "1,234,567,890,123",
    "−0.0000001",
  ]);
  expect(grouped("at least 300000000, to 0.0133049494412 by 2021-01-04")).toBe(
    "at least 300,000,000, to 0.0133049494412 by 2021-01-04",
  );
});

test("no name can end the data's element or start one of its own", async () => {
  const name = "</script><!--<script><img src=x>";
  const page = await pageOf(
    dearest({ id: `"><img src=y>` }),
    threeStocks().security("X", { name, close: 500 }).build(),
  );
  expect(page).not.toMatch(/<img|<!--/);
  expect(page.match(/<\/?script/g)).toHaveLength(4);
  const data = JSON.parse(/id="model">(.*?)<\/script>/.exec(page)![1]);
  expect(data.securities).toContainEqual({ id: "X", name });
});

test("a calculator that gives only levels has no composition and no contributors", async () => {
  const market = threeStocks().closes("A", { "2021-02-12": 110 }).build();
  const full = headings(await pageOf(dearest(), market));
  const bare = headings(await pageOf(dearest({ calculator: plainCalculator(() => 100) }), market));
  expect(full.filter((title) => !bare.includes(title))).toEqual(["Composition", "Largest contributors"]);
  expect(bare).toEqual(expect.arrayContaining(["Level", "Target weights"]));
});

test("a single day has its level and its basket, and no figure that is not a number", async () => {
  const page = await pageOf(dearest(), threeStocks().build(), parseDay("2021-02-01"));
  expect(headings(page)).toContain("Composition");
  expect(headings(page)).not.toContain("Drawdowns");
  expect(markup(page)).toContain("100.00");
  expect(markup(page)).not.toMatch(/NaN|undefined|Infinity|null/);
});

test("a record of another index is refused", () => {
  const market = threeStocks().build();
  const report = new Report({ subjects: [{ index: dearest(), market, to: market.lastDay! }] });
  const [record] = calculate([dearest({ id: "OTHER" })], market);
  expect(() => report.add(record)).toThrow("OTHER: The report has no such index.");
});

test.each([
  [{}, "4 events."],
  [{ kind: "action" }, "2 events."],
  [{ index: "TWIN" }, "2 events."],
  [{ text: "ALDER 2021-02" }, "2 events."],
  [{ kind: "decision", index: "TWIN" }, "0 events."],
])("the events' filter %j leaves %s", (filter, count) => {
  const market = threeStocks().action("A", "2021-02-03", "cash_dividend", { amount: 1 });
  market.decision("DEAR", "2021-02-10", "remove", { id: "B" });
  const findings = [
    { severity: "warning", code: "odd", table: "fx", message: "It jumps.", remedy: "" } as const,
  ];
  const { model } = modelOf([dearest(), dearest({ id: "TWIN" })], market.build(), { findings });
  expect(eventList(model, { kind: "", index: "", text: "", ...filter }).count).toBe(count);
});
