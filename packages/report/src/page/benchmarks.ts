import type { Benchmark } from "../model/benchmarks.js";
import type { Factsheet } from "../model/model.js";
import { date, percent, signedPercent } from "../format.js";
import { type Content, html } from "./html.js";
import { block, chart, type Column, table } from "./parts.js";
import { PERIOD, RETURN_AND_RISK, SERIES } from "./performance.js";

const COLUMNS: readonly Column<Benchmark>[] = [
  {
    title: "Series",
    kind: "text",
    cell: ({ against, name }) =>
      html`<bdi>${against}</bdi> <span class="id">against</span> <bdi>${name}</bdi>`,
  },
  { title: "From", minor: true, cell: ({ relative }) => date(relative!.from) },
  { title: "To", minor: true, cell: ({ relative }) => date(relative!.to) },
  { title: "Own return", minor: true, cell: ({ relative }) => signedPercent(relative!.return) },
  { title: "Its return", minor: true, cell: ({ relative }) => signedPercent(relative!.benchmarkReturn) },
  { title: "Relative return", cell: ({ relative }) => signedPercent(relative!.relativeReturn) },
  { title: "Annualised", minor: true, cell: ({ relative }) => signedPercent(relative!.annualRelativeReturn) },
  { title: "Tracking error", cell: ({ relative }) => percent(relative!.trackingError) },
];

/** An overlay's own names for its effects are all that tells what it does. */
function hedges({ effects = [] }: Factsheet): boolean {
  return effects.some(({ name }) => /hedg/i.test(name));
}

/** What a reader has to know before trusting the figures. */
function caveat({ name, against, currency, relative }: Benchmark, sheet: Factsheet): string {
  const own = sheet.series.find((each) => each.name === against)!.currency;
  if (!relative) return ` ${name} has no level on any day of ${against}.`;
  if (currency === undefined) return ` ${name} is taken as the levels table gives it, without conversion.`;
  if (own && currency && currency !== own)
    return ` ${name} is in ${currency}, and is not converted to ${own}.`;
  return hedges(sheet) ? ` ${name} is the unhedged one in ${currency}.` : "";
}

export function againstBenchmarks(sheet: Factsheet): Content {
  const { id, benchmarks } = sheet;
  if (benchmarks.length === 0) return false;
  const roles = [...new Set(benchmarks.map(({ role }) => role))].join(" and ");
  const title = roles === "underlying" && hedges(sheet) ? "Hedged against unhedged" : `Against its ${roles}`;
  const caveats = benchmarks.map((each) => caveat(each, sheet)).join("");
  const compared = benchmarks.filter(({ relative }) => relative);
  if (compared.length === 0) return block(title, caveats, false);
  const own = sheet.series.filter(({ name }) => compared.some(({ against }) => against === name));
  const names = compared.map(({ name }) => name).join(" and ");
  return [
    block(title, `${id} beside ${names}. Each starts at 100 on the first day in view.${caveats}`, [
      chart("benchmarks", title),
      table(title, [SERIES, ...PERIOD, ...RETURN_AND_RISK], [...own, ...compared]),
    ]),
    block(
      "Relative return",
      `The one over the other, on the days that both have. Above 100, ${id} is ahead.`,
      [
        chart("relative", `Relative return of ${id}`),
        table("Relative return and tracking error", COLUMNS, compared),
      ],
    ),
  ];
}

export function overlayEffects(sheet: Factsheet): Content {
  return (
    (sheet.effects ?? []).length > 0 &&
    block(
      hedges(sheet) ? "Impact of the hedge" : "Effects",
      "The parts of the level's change since the start, in index points.",
      chart("effects", `Effects on ${sheet.id}`),
    )
  );
}
