import { type Day, formatDay } from "@indexwright/calendars";
import { isUnknownOption } from "../options.js";
import type { CodeCorrection } from "../plugin/correction.js";
import type { IndexPlugin } from "../plugin/plugin.js";
import { tookForOpen } from "./closed-days.js";
import { followsMovedReview } from "./kept-reviews.js";
import {
  awaitsEqualDividends,
  exitsOffItsClose,
  hasForeignPrice,
  hasIssuesOfOneDay,
  opensAfterExits,
} from "./of-actions.js";
import { buysAdjustedShares, replacesSelected } from "./of-decisions.js";
import { convertsMinorUnit, readsTwoSpellings } from "./of-names.js";
import { opensOnGivenPast } from "./of-openings.js";
import { isRebalancing } from "./reach.js";

/** The engine's corrections. docs/ledger.md lists them, and docs/releasing.md says when to add one. */
const CORRECTIONS: readonly CodeCorrection[] = [
  {
    name: "closed-days",
    description:
      "Hong Kong is closed on 2023-09-01, 2023-09-08 and 2029-09-24, and Korea on 2026-07-17 and 2026-12-31.",
    explains: (day) =>
      tookForOpen(day, {
        XHKG: ["2023-09-01", "2023-09-08", "2029-09-24"],
        XKRX: ["2026-07-17", "2026-12-31"],
      }),
  },
  {
    name: "price-currency",
    description: "An action's currency is that of its price as well as its amounts.",
    explains: hasForeignPrice,
    keepsCloses: true,
  },
  {
    name: "issues-add-up",
    description: "Rights and stock dividends of one day are all per old share, so their new shares add up.",
    explains: hasIssuesOfOneDay,
    keepsCloses: true,
  },
  {
    name: "dividend-qualifiers",
    description: "Equal dividends with different qualifiers, such as interim and final, are two.",
    columns: ["actions.qualifier"],
  },
  {
    name: "exit-at-last-close",
    description: "An exit is at the last close before its ex-date, even one on a day without a level.",
    explains: exitsOffItsClose,
    keepsCloses: true,
  },
  {
    name: "opening-exits",
    description: "An opening state takes in all of a security's exits.",
    explains: opensAfterExits,
    keepsCloses: true,
  },
  {
    name: "equal-dividends",
    description: "A true-up tells two equal dividends of one day apart.",
    explains: awaitsEqualDividends,
    keepsCloses: true,
    showsOn: isRebalancing,
  },
  {
    name: "pending-adjust-shares",
    description: "An adjust_shares decision reaches the fixed shares of a pending review.",
    explains: buysAdjustedShares,
    keepsCloses: true,
  },
  {
    name: "pending-replace",
    description: "A replace decision reaches a security that is selected and not yet held.",
    explains: replacesSelected,
    keepsCloses: true,
    showsOn: isRebalancing,
    notes: ["opening-replacement"],
  },
  {
    name: "field-spellings",
    description:
      "A field's spellings in the facts table are one field, so that a later row hides no earlier one.",
    explains: readsTwoSpellings,
    keepsCloses: true,
  },
  {
    name: "minor-units",
    description:
      "ZAc, ILA and KWF are fixed parts of ZAR, ILS and KWD, and a rate in such a unit or in pence is one of the whole currency.",
    explains: convertsMinorUnit,
  },
  {
    name: "rate-units",
    description: "A rate is for as many of its base currency as its unit says.",
    columns: ["fx.unit"],
  },
  {
    name: "past-of-underlying",
    description:
      "An index that is taken over with its underlying reads that series' past from the levels table.",
    explains: opensOnGivenPast,
  },
  {
    name: "workbook-cells",
    description:
      "A workbook's 1904 dates, ISO dates, merged cells, cells without an address and chart sheets are read as a spreadsheet shows them.",
    formats: ["xlsx"],
  },
  {
    name: "parquet-types",
    description:
      "A Parquet file keeps its time zones, periods, wide decimals, folder keys and the case of its column names.",
    formats: ["parquet"],
  },
  {
    name: "unknown-options",
    description: "A stock part refuses an option that it does not know, such as a misspelt cap.",
    explains: ({ error }) => isUnknownOption(error),
    notes: ["unknown-option"],
  },
  {
    name: "kept-reviews",
    description: "A change of method neither drops a review nor holds one twice.",
    explains: followsMovedReview,
    notes: ["review-kept"],
  },
  {
    name: "exit-warnings",
    description: "An exit at a surprising price is warned of.",
    notes: ["unused-exit-price", "exit-after-zero"],
  },
];

function ownOf({ id, corrections = [] }: IndexPlugin): CodeCorrection[] {
  return corrections.map((each) => ({ ...each, name: `${id}/${each.name}` }));
}

/**
 * Those of the engine, and of an index's plugins under names such as `PLUGIN/name`.
 * A plugin that takes over on some day explains nothing before it.
 */
export function correctionsOf(
  plugins: readonly IndexPlugin[],
  successors: readonly { readonly from: Day; readonly plugin: IndexPlugin }[] = [],
): CodeCorrection[] {
  const later = successors.flatMap(({ from, plugin }) =>
    ownOf(plugin).map((each): CodeCorrection => ({
      ...each,
      name: `${each.name}@${formatDay(from)}`,
      explains: (day) => day.through >= from && each.explains?.(day) === true,
    })),
  );
  return [...CORRECTIONS, ...[...new Set(plugins)].flatMap(ownOf), ...later];
}
