import type { Factsheet, Model } from "../model/model.js";
import { againstBenchmarks, overlayEffects } from "./benchmarks.js";
import { composition, contributors } from "./composition.js";
import { counted, date, NO_VALUE, percent, signedPercent } from "../format.js";
import { indexView, type Tabs } from "./frame.js";
import { type Content, type Html, html } from "./html.js";
import { block, chart, type Column, facts, move, table } from "./parts.js";
import { calendarYears, SERIES, worstDrawdowns } from "./performance.js";
import { turnover } from "./reviews.js";
import { hrefOf } from "./routes.js";

const RETURNS = { price: "Price return", net: "Net total return", gross: "Gross total return" };

function codes({ identifiers = {} }: Factsheet["series"][number]): Content {
  const all = Object.entries(identifiers).map(
    ([scheme, code]) => html`<span class="code"><span class="id">${scheme}</span> ${code}</span> `,
  );
  return all.length > 0 ? all : NO_VALUE;
}

const SERIES_COLUMNS: readonly Column<Factsheet["series"][number]>[] = [
  SERIES,
  {
    title: "Type",
    kind: "text",
    cell: ({ returns, currency }) => [RETURNS[returns], currency].filter(Boolean).join(", "),
  },
  { title: "Identifiers", kind: "text", cell: codes },
  { title: "Level", minor: true, cell: ({ performance }) => performance?.last.level ?? NO_VALUE },
  { title: "Return", minor: true, cell: ({ performance }) => signedPercent(performance?.return) },
];

function levelsNote({ history: { days, liveFrom, estimated, restated } }: Factsheet): string {
  const backtest =
    liveFrom === undefined
      ? "All of it is backtest: calculated afterwards, not published at the time."
      : liveFrom !== days[0] && `The shaded days before ${date(liveFrom)} are backtest.`;
  const marked = [
    estimated.length > 0 && `Estimated on ${counted(estimated.length, "day")}.`,
    restated.length > 0 && `Restated on ${counted(restated.length, "day")}, marked along the top.`,
  ];
  return [backtest, ...marked].filter(Boolean).join(" ");
}

/** Of the first series. */
function headline({ series: [first], history: { tracks } }: Factsheet): Content {
  if (!first?.performance) return false;
  const { last, years, annualReturn, volatility, worstDrawdown } = first.performance;
  const before = Number(tracks[0]!.levels.filter((level) => level !== null).at(-2));
  const year = years.at(-1);
  return html`<div class="headline">
    ${facts([
      [first.name, last.level],
      [`On ${date(last.day)}`, before > 0 && move(Number(last.level) / before - 1)],
      [`${year?.year}${year?.partial ? ", in part" : ""}`, year && move(year.return)],
      ["Annualised", annualReturn !== undefined && move(annualReturn)],
      ["Volatility", volatility !== undefined && percent(volatility)],
      ["Worst drawdown", worstDrawdown && percent(worstDrawdown.depth)],
    ])}
  </div>`;
}

export function factsheet(
  sheet: Factsheet,
  { securities, origin }: Model,
  tabs: Tabs,
  warning?: Content,
): Html {
  const { id, versions, base, launch, series, history, holdings, reviews } = sheet;
  const [first, last] = [history.days[0], history.days.at(-1)];
  const start = series[0]?.performance?.first;
  const plugins = Object.entries(versions).map((each) => each.join(" "));
  const inForce = reviews.findLast(
    ({ status, adjustmentDay }) => status === "starting" || adjustmentDay < last!,
  );
  const reasonOf =
    inForce &&
    ((security: string) => hrefOf("reviews", id, { review: date(inForce.selectionDay), security }));
  return indexView("index", sheet, tabs, [
    warning,
    headline(sheet),
    facts([
      ["Period", first !== undefined && `${date(first)} to ${date(last!)}`],
      base
        ? ["Base", `${base.level} on ${base.date}`]
        : ["Start", start && `${start.level} on ${date(start.day)}, in place of the guideline's base`],
      ["Launch", launch],
      ["Plugin", plugins.join(", ")],
      // A printed factsheet may be read without the first page.
      ["Data", origin.invented && html`<span class="tag warning printed">Invented</span>`],
    ]),
    table("Series", SERIES_COLUMNS, series),
    history.days.length > 1 && [
      block("Level", levelsNote(sheet), chart("levels", `Level of ${id}`)),
      block(
        "Drawdowns",
        "How far the level is below its highest so far.",
        chart("drawdowns", `Drawdowns of ${id}`),
      ),
      html`<div class="pair">${calendarYears(series)}${worstDrawdowns(series)}</div>`,
      againstBenchmarks(sheet),
      overlayEffects(sheet),
    ],
    holdings && composition(holdings, securities, reasonOf),
    sheet.contributors && contributors(sheet.contributors, securities),
    turnover(sheet),
  ]);
}
