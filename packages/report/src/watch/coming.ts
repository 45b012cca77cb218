import { NO_VALUE, titleOf } from "../format.js";
import { type Content, html } from "../page/html.js";
import { block, type Column, securityName, table } from "../page/parts.js";
import { hrefOf } from "../page/routes.js";
import type { IndexState, Notice } from "./answers.js";

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** `notices` tell what a review brings, once its members are selected. */
export function comingReviews(indices: readonly IndexState[], notices: readonly Notice[]): Content {
  const rows = indices
    .flatMap(({ id, lastDate = "", nextReview }) => (nextReview ? [{ id, lastDate, ...nextReview }] : []))
    .sort((a, b) => byText(a.adjustmentDate, b.adjustmentDate));
  const outcome = ({ id, lastDate, selectionDate, adjustmentDate }: (typeof rows)[number]): Content => {
    if (selectionDate > lastDate) return html`<span class="aside">To come</span>`;
    const own = notices.filter(
      (each) => each.index === id && each.kind === "composition" && each.effective_date === adjustmentDate,
    );
    const count = (type: string): number => own.filter((each) => each.type === type).length;
    const href = hrefOf("reviews", id, { review: selectionDate });
    return own.length > 0
      ? html`<a href="${href}">${count("addition")} in, ${count("deletion")} out</a>`
      : NO_VALUE;
  };
  const columns: Column<(typeof rows)[number]>[] = [
    { title: "Index", kind: "text", cell: ({ id }) => id },
    { title: "Selection day", kind: "short", cell: ({ selectionDate }) => selectionDate },
    { title: "Adjustment day", kind: "short", cell: ({ adjustmentDate }) => adjustmentDate },
    { title: "Changes", kind: "text", cell: outcome },
  ];
  return (
    rows.length > 0 && block("Coming reviews", false, table("Coming reviews", columns, rows, { fold: 10 }))
  );
}

/** As in "ex date 2021-02-17, amount 3 USD", of a notice's `ex_date 2021-02-17, amount 3, currency USD`. */
function inWords(terms: string): string {
  return terms
    .replace(/\b(ex|other|approved)_(?=date |id |by )/g, "$1 ")
    .replace(/(?<=\d), currency (?=\w{3}$)/, " ");
}

const ACTIONS: readonly Column<Notice>[] = [
  {
    title: "Effective",
    kind: "short",
    cell: (each) => html`${each.effective_date} <span class="id">${each.effective_time}</span>`,
  },
  { title: "Index", kind: "short", cell: ({ index }) => index },
  { title: "Event", kind: "text", cell: ({ type }) => titleOf(type) },
  {
    title: "Security",
    kind: "text",
    cell: ({ id, name }) => id !== undefined && id !== "" && securityName({ id, name: name || id }),
  },
  {
    title: "Terms",
    kind: "text",
    cell: ({ details, announce_by: by }) =>
      html`${inWords(details)}${by && html`<span class="id under">Announce by ${by}</span>`}`,
  },
];

/** `gaps` says which indices' notices are missing, and why. */
export function comingActions(notices: readonly Notice[], gaps: readonly Content[]): Content {
  const title = "Coming actions";
  const rows = notices
    .filter(({ kind }) => kind !== "composition")
    .sort((a, b) => byText(a.effective_date, b.effective_date));
  const note =
    rows.length > 0
      ? "Corporate actions, decisions and changes between reviews."
      : gaps.length === 0 && "None is known.";
  return block(title, note, [
    gaps,
    rows.length > 0 && html`<div class="events">${table(title, ACTIONS, rows, { fold: 10 })}</div>`,
  ]);
}
