import type { Factsheet } from "../model/model.js";
import type { Listing } from "../model/securities.js";
import { composition, contributors } from "./composition.js";
import { counted, date, NO_VALUE, signedPercent } from "./format.js";
import { type Html, html } from "./html.js";
import { againstUnderlyings } from "./overlay.js";
import { anchorOf, block, chart, type Column, facts, table } from "./parts.js";
import { calendarYears, CURRENCY, SERIES, worstDrawdowns } from "./performance.js";
import { reviewBrowser, turnover } from "./reviews.js";

const RETURNS = { price: "Price return", net: "Net total return", gross: "Gross total return" };

function identifiers({ series }: Factsheet): Html {
  const schemes = [...new Set(series.flatMap((each) => Object.keys(each.identifiers ?? {})))];
  const columns: Column<(typeof series)[number]>[] = [
    SERIES,
    { title: "Version", kind: "text", cell: ({ returns }) => RETURNS[returns] },
    { ...CURRENCY, minor: false },
    { title: "Level", cell: ({ performance }) => performance?.last.level ?? NO_VALUE },
    { title: "Return", minor: true, cell: ({ performance }) => signedPercent(performance?.return) },
  ];
  const codes = schemes.map((scheme): (typeof columns)[number] => ({
    title: scheme,
    kind: "date",
    cell: (each) => each.identifiers?.[scheme] ?? NO_VALUE,
  }));
  return table("Series", columns.toSpliced(3, 0, ...codes), series);
}

function levelsNote({ history: { days, liveFrom, estimated, restated } }: Factsheet): string {
  const backtest =
    liveFrom === undefined
      ? "All of it is backtest: calculated afterwards, not published at the time."
      : liveFrom !== days[0] && `The shaded days before ${date(liveFrom)} are backtest.`;
  const marked = [
    estimated.length > 0 && `Estimated on ${counted(estimated.length, "day")}.`,
    restated.length > 0 && `Restated on ${counted(restated.length, "day")}.`,
  ];
  return [backtest, ...marked].filter(Boolean).join(" ");
}

export function factsheet(sheet: Factsheet, securities: readonly Listing[]): Html {
  const { id, name, versions, base, launch, disclosures, series, history, holdings, overlay } = sheet;
  const [first, last] = [history.days[0], history.days.at(-1)];
  const plugins = Object.entries(versions).map((each) => each.join(" "));
  return html`<section id="${anchorOf(id)}" data-index="${id}">
    <h2>${id} <span class="subtitle">${name}</span></h2>
    ${disclosures.map((text) => html`<p class="disclosure">${text}</p>`)}
    ${facts([
      ["Period", first !== undefined && `${date(first)} to ${date(last!)}`],
      ["Base", base && `${base.level} on ${base.date}`],
      ["Launch", launch],
      ["Plugin", plugins.join(", ")],
    ])}
    ${identifiers(sheet)}
    ${
      history.days.length > 1 && [
        block("Level", levelsNote(sheet), chart("levels", `Level of ${id}`)),
        block(
          "Drawdowns",
          "How far the level is below its highest so far.",
          chart("drawdowns", `Drawdowns of ${id}`),
        ),
        html`<div class="pair">${calendarYears(series)}${worstDrawdowns(series)}</div>`,
        overlay && againstUnderlyings(sheet, overlay),
      ]
    }
    ${sheet.contributors && contributors(sheet.contributors, securities)}
    ${holdings && composition(holdings, securities)} ${turnover(sheet)} ${reviewBrowser(sheet, securities)}
  </section>`;
}
