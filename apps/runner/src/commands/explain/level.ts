import { Decimal, sum } from "@indexwright/core";
import type { ExplainedSeries } from "@indexwright/results";
import { type Cell, formatTable } from "../../terminal/table.js";
import { printable, signed } from "../../terminal/text.js";
import { quantity, section } from "./figures.js";

const PLACES = 6;
const PARTS = ["price", "currency", "distributions"] as const;

function moveTable({ previous, unrounded, contributions, effects, unexplained }: ExplainedSeries): string {
  if (unrounded === undefined) return "Its calculator does not break the level down.";
  if (!previous) return "This is its first day.";
  const parts = contributions.length > 0 ? PARTS : [];
  const visible = effects.filter(({ points, formula }) => formula ?? Number(points.toFixed(PLACES)));
  const rows: Cell[][] = [
    [`level on ${previous.date}`, new Decimal(previous.level).toFixed(PLACES)],
    ...parts.map((part) => [part, signed(sum(contributions.map((each) => each[part])), PLACES)]),
    ...visible.map(({ name, points, formula }) => [name, signed(points, PLACES), formula]),
    ...(unexplained === undefined ? [] : [["not explained by its calculator", signed(unexplained, PLACES)]]),
    ["new level", new Decimal(unrounded).toFixed(PLACES)],
  ];
  return formatTable(["move", "points", ""], rows);
}

function adjustmentLines(adjustments: ExplainedSeries["adjustments"]): string[] {
  return adjustments.flatMap(({ id, type, before, after, formula }) => [
    printable(
      `${id === undefined ? "divisor" : `${id} shares`} ${quantity(before)} → ${quantity(after)} (${type})`,
    ),
    formula === undefined ? "" : `  ${printable(formula)}`,
  ]);
}

/** With `only`, the details are those of that security and of the divisor. */
export function seriesText(explained: ExplainedSeries, only?: string): string {
  const { series, level, status, divisor } = explained;
  const isShown = ({ id }: { id?: string }): boolean => only === undefined || id === undefined || id === only;
  const contributions = explained.contributions
    .filter(isShown)
    .map((each) => [each.id, ...[...PARTS, "total" as const].map((part) => signed(each[part], PLACES))]);
  const changesAt = (time: "open" | "close"): string[] =>
    adjustmentLines(explained.adjustments.filter((each) => each.time === time && isShown(each)));
  const ignored = explained.ignored
    .filter(isShown)
    .map(({ id, type, reason }) => printable(`${id} ${type}: ${reason}`));
  const remarks = [
    status === "estimated" && status,
    divisor !== undefined && `divisor ${quantity(divisor)}`,
  ].filter(Boolean);
  return section(
    `${series}: ${level ?? "no level"}${remarks.length > 0 ? ` (${remarks.join(", ")})` : ""}`,
    [
      level === undefined ? "" : moveTable(explained),
      contributions.length > 0 ? formatTable(["id", ...PARTS, "total"], contributions) : "",
      section("Before the open", changesAt("open")),
      section("Actions that leave this series alone", ignored),
      section("After the close", changesAt("close")),
    ],
    "\n\n",
  );
}
