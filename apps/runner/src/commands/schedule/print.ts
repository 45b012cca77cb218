import { formatDay } from "@indexwright/core";
import type { ScheduledReview } from "@indexwright/project";
import { formatTable } from "../../terminal/table.js";
import { print, printJson } from "../../terminal/text.js";

export function printReviews(reviews: readonly ScheduledReview[], json = false): void {
  const rows = reviews.map(({ index, selectionDay, adjustmentDay }) => ({
    index,
    selection_date: formatDay(selectionDay),
    adjustment_date: formatDay(adjustmentDay),
  }));
  if (json) printJson(rows);
  else print(formatTable(["index", "selection day", "adjustment day"], rows.map(Object.values<string>)));
}
