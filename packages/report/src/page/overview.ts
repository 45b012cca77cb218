import type { Factsheet } from "../model/model.js";
import { NO_VALUE } from "../format.js";
import { view } from "./frame.js";
import { type Html, html } from "./html.js";
import { block, chart, type Column, linkTo, table } from "./parts.js";
import { CURRENCY, type Measured, PERIOD, RETURN_AND_RISK, SERIES } from "./performance.js";

const COLUMNS: readonly Column<Measured & { readonly index: string }>[] = [
  { ...SERIES, cell: ({ index, name }) => linkTo(index, name) },
  CURRENCY,
  ...PERIOD,
  { title: "Level", cell: ({ performance }) => performance?.last.level ?? NO_VALUE },
  ...RETURN_AND_RISK,
];

export function overview(factsheets: readonly Factsheet[]): Html {
  const rows = factsheets.flatMap(({ id, series }) => series.map((each) => ({ ...each, index: id })));
  const hasBacktest = factsheets.some(({ history }) => history.liveFrom !== history.days[0]);
  return view(
    "overview",
    "Overview",
    html` ${
      factsheets.some(({ history }) => history.days.length > 1) &&
      block(
        "All series, rebased",
        "Each starts at 100 on its first day in view, and is in its own currency.",
        chart("overview", "All series, rebased to 100"),
      )
    }
    ${block(
      "Return and risk",
      `Over each series' whole history${hasBacktest ? ", its backtest included" : ""}.`,
      table("Return and risk", COLUMNS, rows),
    )}`,
  );
}
