import type { Step } from "../model/funnel.js";
import type { Member, Review } from "../model/reviews.js";
import type { Listing, SecurityRef } from "../model/securities.js";
import { date, fixed, grouped, percent, signedPercent } from "../format.js";
import { type Html, html } from "./html.js";
import { barsOf, block, type Column, facts, securityName, table } from "./parts.js";

const STATUS = { starting: "Starting selection", implemented: "Implemented", pending: "Not yet in force" };

/** Weights closer than this differ only by the rounding of doubles. */
const SAME_WEIGHT = 1e-9;

function funnel({ universe, funnel: steps }: Review): Html {
  const top: Step = { rule: "Universe", limits: [], dropped: [], added: [], remaining: universe };
  const rows = [top, ...steps];
  const bar = barsOf(rows.map(({ remaining }) => remaining));
  const change = ({ dropped, added }: Step): string =>
    [dropped.length > 0 && `−${dropped.length}`, added.length > 0 && `+${added.length}`]
      .filter(Boolean)
      .join(" ");
  const columns: Column<Step>[] = [
    { title: "Rule", kind: "text", cell: ({ rule }) => rule },
    {
      title: "To pass",
      kind: "text",
      minor: true,
      cell: ({ limits }) => html`<span class="aside">${grouped(limits[0] ?? "")}</span>`,
    },
    { title: "Change", cell: change },
    { title: "Left", cell: ({ remaining }) => remaining },
    { title: "", kind: "bar", cell: ({ remaining }) => bar(remaining) },
  ];
  return block("From universe to members", false, table("Funnel", columns, rows));
}

function weights({ members }: Review, securities: readonly Listing[]): Html {
  const places = members.every(({ score = 0 }) => Number.isInteger(score) || Math.abs(score) >= 1000) ? 0 : 4;
  const isMoved = ({ uncapped, weight }: Member): boolean => Math.abs(weight - uncapped) > SAME_WEIGHT;
  const columns: Column<Member>[] = [
    { title: "Security", kind: "text", cell: ({ security }) => securityName(securities[security]!) },
    { title: "Rank", minor: true, cell: ({ rank }) => rank },
    { title: "Score", minor: true, cell: ({ score }) => fixed(score, places) },
    { title: "Before capping", cell: ({ uncapped }) => percent(uncapped) },
    { title: "After capping", cell: ({ weight }) => percent(weight) },
    {
      title: "Difference",
      minor: true,
      cell: (each) => isMoved(each) && signedPercent(each.weight - each.uncapped),
    },
  ];
  const heaviestFirst = members.toSorted((a, b) => b.uncapped - a.uncapped);
  const note = !members.some(isMoved) && "No cap or floor changed a weight.";
  return block("Target weights", note, table("Target weights", columns, heaviestFirst, { fold: 10 }));
}

function changes(
  { changes, members, funnel: steps }: Review,
  securities: readonly Listing[],
): Html | undefined {
  const list = (title: string, refs: readonly SecurityRef[], more: Column<SecurityRef>): Html => {
    const name: Column<SecurityRef> = {
      title: "Security",
      kind: "text",
      cell: (ref) => securityName(securities[ref]!),
    };
    const body = refs.length > 0 && table(title, [name, more], refs, { fold: 5 });
    return block(`${title} (${refs.length})`, !body && "None.", body);
  };
  const weightOf = (ref: SecurityRef): string =>
    percent(members.find(({ security }) => security === ref)?.weight);
  const ruleOf = (ref: SecurityRef): string =>
    steps.findLast(({ dropped }) => dropped.some(([security]) => security === ref))?.rule ??
    "Outside the universe";
  return (
    changes &&
    html`<div class="pair">
      ${list("Additions", changes.added, { title: "Weight", cell: weightOf })}
      ${list("Deletions", changes.deleted, { title: "Dropped by", kind: "text", cell: ruleOf })}
    </div>`
  );
}

export function review(given: Review, securities: readonly Listing[]): Html {
  const { selectionDay, adjustmentDay, status, members, turnover } = given;
  return html`${facts([
    ["Selection day", date(selectionDay)],
    ["Adjustment day", date(adjustmentDay)],
    ["Status", STATUS[status]],
    ["Members", members.length],
    ["One-way turnover", turnover && percent(turnover.fraction, 1)],
  ])}
  ${given.funnel.length > 0 && funnel(given)} ${changes(given, securities)} ${weights(given, securities)}`;
}
