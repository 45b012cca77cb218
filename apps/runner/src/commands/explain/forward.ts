import type { ExplainedForward } from "@indexwright/project";
import { listed } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { indented, printable, printableLines } from "../../terminal/text.js";

export function forwardText({ goesOn, levels, corrections }: ExplainedForward): string {
  const meaning = goesOn
    ? "This day goes on from the corrected state. Its change from the last published level includes the difference."
    : "This day stays as it was published. The figures above are those of the corrected data.";
  const rows = levels.map(({ series, date, published, corrected, difference }) => [
    series,
    date,
    published,
    corrected,
    difference,
  ]);
  const table =
    rows.length > 0
      ? formatTable(["series", "date", "published", "corrected", "difference"], rows)
      : "No level of this day or the one before differs.";
  const reasons = corrections.map(
    ({ from, through, recordedAt, reason, author, causes }) =>
      `${printable(`${from} to ${through}: ${reason} (by ${author} on ${recordedAt.slice(0, 10)})`)}\n${printableLines(listed(causes))}`,
  );
  return `Forward correction\n${indented([meaning, table, ...reasons].join("\n"))}`;
}
