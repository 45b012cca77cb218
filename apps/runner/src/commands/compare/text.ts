import { counted } from "@indexwright/core/host";
import type { Comparison } from "@indexwright/project";
import type { ReviewComparison, SeriesComparison } from "@indexwright/results";
import { formatTable } from "../../terminal/table.js";
import { change, printable, share } from "../../terminal/text.js";
import { disclosureLines } from "../../terminal/warnings.js";

const lines = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join("\n");

function verdict({
  index,
  with: other,
  firstDifference: first,
  series,
  reviewsCompared,
}: Comparison): string {
  if (!first) {
    const agreed = reviewsCompared > 0 ? "level and review" : "level";
    return printable(`${other.id} agrees with ${index.id} in every ${agreed} compared.`);
  }
  const levelsAgree = series.every(({ firstDifference }) => !firstDifference);
  return printable(
    `The first day that differs is ${first.date}: ${first.description}.${levelsAgree ? " No level differs." : ""}`,
  );
}

function seriesText(compared: SeriesComparison, whole: Comparison): string {
  const { shared, relativeReturn, trackingError, firstDifference: first } = compared;
  const rows = (["index", "with"] as const).map((side) => {
    const { series, currency, from, to, level, return: total } = compared[side];
    return [series, currency, `${from} to ${to}`, level, change(total), share(whole[side].turnover)];
  });
  const figures = [
    relativeReturn !== undefined && `relative return ${change(relativeReturn)}`,
    trackingError !== undefined && `tracking error ${share(trackingError)}`,
  ].filter(Boolean);
  return lines(
    formatTable(["series", "currency", "period", "last level", "return", "turnover a year"], rows),
    shared
      ? `Figures are for the ${counted(shared.days, "shared day")}, ${shared.from} to ${shared.to}` +
          `${figures.length > 0 ? `: ${figures.join(", ")}` : ""}.`
      : "They have no day in common.",
    first && printable(`Levels first differ on ${first.date}: ${first.description}.`),
  );
}

function reviewsText({ index, with: other, reviews, reviewsCompared }: Comparison): string {
  if (reviews.length === 0) return reviewsCompared > 0 ? `No review differs, of ${reviewsCompared}.` : "";
  const adjusts = ({ adjustmentDay: days }: ReviewComparison): string => {
    if (days.index === days.with) return days.index!;
    return `${index.id} ${days.index ?? "none"}, ${other.id} ${days.with ?? "none"}`;
  };
  const rows = reviews.map((each) => [
    each.selectionDay,
    adjusts(each),
    share(each.weightMoved),
    ...[each.gains, each.loses].map((ids) => ids.join(" ") || "-"),
  ]);
  return lines(
    printable(
      `Reviews that differ, ${reviews.length} of ${reviewsCompared}, and what ${other.id} gains and loses:`,
    ),
    formatTable(["selection day", "adjustment day", "weight moved", "gains", "loses"], rows),
  );
}

export function comparisonText(comparison: Comparison): string {
  const unmatched = [...comparison.index.unmatched, ...comparison.with.unmatched];
  const remarks = lines(
    unmatched.length > 0 && printable(`Without a counterpart, and not compared: ${unmatched.join(", ")}.`),
    ...disclosureLines(comparison.disclosures),
    comparison.invented && "The data is invented.",
  );
  const series = comparison.series.map((each) => seriesText(each, comparison));
  return [verdict(comparison), ...series, reviewsText(comparison), remarks].filter(Boolean).join("\n\n");
}
