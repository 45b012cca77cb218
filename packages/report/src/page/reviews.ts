import type { Factsheet } from "../model/model.js";
import type { Review } from "../model/reviews.js";
import type { Listing } from "../model/securities.js";
import { date, NO_VALUE, percent } from "../format.js";
import { indexView, type Tabs } from "./frame.js";
import { type Html, html } from "./html.js";
import { block, chart, type Column, table } from "./parts.js";
import { review } from "./review.js";
import { hrefOf } from "./routes.js";

const COLUMNS: readonly Column<Review>[] = [
  { title: "Adjusted", kind: "short", minor: true, cell: ({ adjustmentDay }) => date(adjustmentDay) },
  { title: "Members", minor: true, cell: ({ members }) => members.length },
  { title: "Added", cell: ({ changes }) => changes?.added.length ?? NO_VALUE },
  { title: "Deleted", cell: ({ changes }) => changes?.deleted.length ?? NO_VALUE },
  { title: "Turnover", cell: ({ turnover }) => percent(turnover?.fraction, 1) },
];

const BASES = {
  trades: "One-way: what the rebalance bought, as a share of the basket's value.",
  targets: "One-way, between target weights, as the calculator records no trades.",
};

export function turnover({ id, reviews }: Factsheet): Html | false {
  const basis = reviews.find((each) => each.turnover)?.turnover?.basis;
  const title = "Turnover per review";
  const selected: Column<Review> = {
    title: "Selected",
    kind: "short",
    cell: ({ selectionDay: day }) =>
      html`<a href="${hrefOf("reviews", id, { review: date(day) })}">${date(day)}</a>`,
  };
  return (
    basis !== undefined &&
    block(title, BASES[basis], [
      chart("turnover", `Turnover of ${id}`),
      table(title, [selected, ...COLUMNS], reviews.toReversed(), { fold: 4 }),
    ])
  );
}

/** With the last review. The browser draws the others when they are chosen. */
export function reviewBrowser(
  sheet: Factsheet,
  securities: readonly Listing[],
  tabs: Tabs,
): Html | undefined {
  const { reviews } = sheet;
  const last = reviews.at(-1);
  const options = reviews.map(({ selectionDay }) => html`<option>${date(selectionDay)}</option>`);
  return (
    last &&
    indexView(
      "reviews",
      sheet,
      tabs,
      html`<div class="reviews">
        <div class="controls">
          <label
            >Review
            <select autocomplete="off">
              ${options.reverse()}
            </select></label
          >
          <label class="wide"
            >Why is a security in or out?
            <input type="search" placeholder="Name, id or ISIN" autocomplete="off"
          /></label>
        </div>
        <div class="verdicts" aria-live="polite"></div>
        <div class="review">${review(last, securities)}</div>
      </div>`,
    )
  );
}
