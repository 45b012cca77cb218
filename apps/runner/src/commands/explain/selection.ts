import type { ExplainedSecurity, ExplainedSelection, RuleApplied, Verdict } from "@indexwright/results";
import { formatTable } from "../../terminal/table.js";
import { printable } from "../../terminal/text.js";
import { percent, quantity, section, short } from "./figures.js";

export function selectionText(selection: ExplainedSelection, withMembers: boolean): string {
  const { selectionDate, adjustmentDate, universe, funnel, members } = selection;
  const steps = funnel.map(({ rule, limit, dropped, added, remaining }) => [
    rule,
    dropped,
    added || "",
    remaining,
    limit,
  ]);
  const rows = members.map(({ rank, id, score, uncapped, weight }) => [
    rank,
    id,
    short(score),
    percent(uncapped),
    percent(weight),
  ]);
  return section(
    `Selection of ${selectionDate}, for the close of ${adjustmentDate}`,
    [
      formatTable(
        ["rule", "dropped", "added", "left", "to pass"],
        [["universe", "", "", universe], ...steps],
      ),
      withMembers ? formatTable(["rank", "id", "score", "before capping", "weight"], rows) : "",
    ],
    "\n\n",
  );
}

function ruleLine({ effect, rule, limit, value }: RuleApplied): string {
  if (effect === "added") return `Brought in by the rule "${rule}": ${limit}.`;
  return `Dropped by the rule "${rule}". Value: ${short(value) || "none"}. To pass: ${limit}.`;
}

function verdictText(verdict: Verdict): string {
  const {
    selectionDate,
    adjustmentDate,
    status,
    outcome,
    rules,
    reason = "",
    rank,
    score,
    figures = {},
    uncapped,
    weight,
  } = verdict;
  const standing =
    status === "pending"
      ? `for the close of ${adjustmentDate}`
      : `in force since the close of ${adjustmentDate}`;
  const scores = Object.entries({ rank, score, ...figures }).filter(([, value]) => value !== undefined);
  const lines = [
    reason,
    ...rules.map(ruleLine),
    ...scores.map(([name, value]) => `${name}: ${short(value)}`),
    weight === undefined
      ? ""
      : `weight: ${percent(uncapped ?? weight)} before capping, ${percent(weight)} after`,
  ];
  return section(`Selection of ${selectionDate}, ${standing}: ${outcome}`, lines.map(printable));
}

export function securityText(
  { id, name, verdicts, holdings, lastChange }: ExplainedSecurity,
  hasBasket: boolean,
): string {
  const held = holdings.map(
    ({ series, shares, price, currency, weight, frozen }) =>
      `Held in ${series}: ${quantity(shares)} shares at ${quantity(price)} ${currency}${frozen ? " (frozen)" : ""}, ${percent(weight)} of the level.`,
  );
  const change =
    lastChange &&
    `Its shares in ${lastChange.series} last changed on ${lastChange.date}: ${quantity(lastChange.before)} → ${quantity(lastChange.after)} (${lastChange.type}).${lastChange.formula ? ` ${lastChange.formula}` : ""}`;
  const position = [
    ...(hasBasket && held.length === 0 ? ["Not held for this day's level."] : held),
    change ?? "",
  ];
  return section(
    name === id ? id : `${id} (${name})`,
    [
      ...(verdicts.length > 0
        ? verdicts.map(verdictText)
        : ["There has been no selection since the opening state."]),
      position.filter(Boolean).map(printable).join("\n"),
    ],
    "\n\n",
  );
}
