import type { Explanation } from "@indexwright/project";
import { printable } from "../../terminal/text.js";
import { percent, section } from "./figures.js";
import { forwardText } from "./forward.js";
import { seriesText } from "./level.js";
import { securityText, selectionText } from "./selection.js";

function decisionLine(decision: Explanation["decisions"][number]): string {
  const { date, type, id, otherId, price, ratio, reason, approvedBy } = decision;
  const terms = [
    type,
    id,
    otherId && `→ ${otherId}`,
    price !== undefined && `at ${price}`,
    ratio && `× ${ratio}`,
  ];
  return `${date} ${terms.filter(Boolean).join(" ")}: ${reason} (approved by ${approvedBy})`;
}

function changeLine({
  type,
  time,
  id,
  weight,
  message,
}: NonNullable<Explanation["changes"]>[number]): string {
  const what = [type, id, weight !== undefined && `at ${percent(weight)}`].filter(Boolean).join(" ");
  return `${what}, ${time === "open" ? "before the open" : "after the close"}: ${message}`;
}

export function dayText(day: Explanation): string {
  const { index, date, phase, noLevel, series, selections, security } = day;
  const notes = day.notes.map(({ kind, id, message }) => [kind, id, message].filter(Boolean).join(": "));
  const hasBasket = series.some(({ contributions }) => contributions.length > 0);
  return [
    printable(`${index} on ${date}${phase ? ` (${phase})` : ""}`),
    noLevel && printable(`There is no level. ${noLevel}`),
    security && securityText(security, hasBasket),
    ...series.map((each) => seriesText(each, security?.id)),
    day.forward && forwardText(day.forward),
    ...selections.map((each) => selectionText(each, !security)),
    section("Changes between reviews", (day.changes ?? []).map(changeLine).map(printable)),
    section("Committee decisions", day.decisions.map(decisionLine).map(printable)),
    section("Notes", notes.map(printable)),
    day.disclosures.map(printable).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
