import { readFileSync, writeFileSync } from "node:fs";
import { formatDay, IndexwrightError, parseDay, z } from "@indexwright/core";
import type { TrackRecord } from "@indexwright/results/internal";

// A release's levels and selections as a file, with a line for each, so that its history shows what moved.

const BASELINE = z.object({
  format: z.literal(1),
  series: z
    .array(
      z.object({
        suffix: z.string(),
        currency: z.string(),
        returns: z.enum(["price", "net", "gross"]),
        levels: z
          .record(z.iso.date(), z.string().regex(/^-?\d+(\.\d+)?$/))
          .refine((levels) => Object.keys(levels).length > 0),
      }),
    )
    .min(1),
  reviews: z.array(
    z.object({
      selectionDay: z.iso.date(),
      adjustmentDay: z.iso.date(),
      weights: z.record(z.string(), z.number()),
    }),
  ),
});

export function writeBaseline(file: string, { series, targets }: TrackRecord): void {
  const baseline: z.input<typeof BASELINE> = {
    format: 1,
    series: series.map(({ suffix = "", currency, returns, points }) => ({
      suffix,
      currency,
      returns,
      levels: Object.fromEntries(points.map(({ day, level }) => [formatDay(day), level])),
    })),
    reviews: targets.map(({ selectionDay, adjustmentDay, members }) => ({
      selectionDay: formatDay(selectionDay),
      adjustmentDay: formatDay(adjustmentDay),
      weights: Object.fromEntries(members.map(({ id, weight }) => [id, weight])),
    })),
  };
  writeFileSync(file, `${JSON.stringify(baseline, undefined, 2)}\n`);
}

function parsed(file: string): z.output<typeof BASELINE> {
  try {
    return BASELINE.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch (cause) {
    const problem = "It cannot be read as the results of a release.";
    throw new IndexwrightError("config", problem, "Restore it from that release.", { file }, { cause });
  }
}

/** The file has no id, so that an index can be renamed. */
export function readBaseline(file: string, id: string): TrackRecord {
  const { series, reviews } = parsed(file);
  return {
    id,
    series: series.map(({ levels, ...terms }) => ({
      ...terms,
      name: id + terms.suffix,
      points: Object.entries(levels).map(([date, level]) => ({ day: parseDay(date), level })),
    })),
    targets: reviews.map(({ selectionDay, adjustmentDay, weights }) => ({
      selectionDay: parseDay(selectionDay),
      adjustmentDay: parseDay(adjustmentDay),
      members: Object.entries(weights).map(([member, weight]) => ({ id: member, weight })),
    })),
  };
}
