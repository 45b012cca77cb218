import { tryParseDay, z } from "@indexwright/core";
import type { StageName } from "@indexwright/core/host";
import { formatsSchema } from "@indexwright/market-data";

export type Stage = StageName | "maintainer";

export const STAGES: readonly Stage[] = ["selector", "weighter", "maintainer", "calculator"];

const NOT_A_DATE = "Expected a date of the form YYYY-MM-DD.";
const NOT_A_FIGURE = "Expected a number above 0, with a decimal point and no thousands separators.";

const date = z
  .string(NOT_A_DATE)
  .refine((text) => tryParseDay(text) !== undefined, NOT_A_DATE)
  .meta({ format: "date" });
const path = z.string().min(1, "Expected a path.");
const plugin = z
  .string()
  .min(1, "Expected a package's name or a path.")
  .describe("A package's name, or a path such as ./my-index.");
const params = z
  .record(z.string(), z.unknown())
  .describe("Parameters that differ from the guideline's. `indexwright plugins` lists them.");

const grid = z
  .record(
    z.string(),
    z.array(z.unknown(), "Expected a list of the values to try.").min(1, "Expected at least one value."),
  )
  .refine((given) => Object.keys(given).length > 0, "Expected at least one parameter, with its values.")
  .describe("By parameter, values to try. Every combination is calculated as an index of its own.");

const stage = z.union([plugin, z.strictObject({ plugin, params: params.optional() })], {
  error: "Expected a plugin's name, or the keys plugin and params.",
});

/** The reader hands these on as text, so that no digit is lost. Editors see numbers. */
const figure = z.union(
  [z.number().positive(), z.string().regex(/^(?=.*[1-9])\d+(\.\d+)?$/, NOT_A_FIGURE)],
  NOT_A_FIGURE,
);
const figures = z.union(
  [figure, z.record(z.string(), figure)],
  `${NOT_A_FIGURE} Or one for each series, by name.`,
);

const openingStateSchema = z.strictObject({
  date: date.describe("The last day that was calculated elsewhere."),
  shares: path.optional().describe("A file with the columns id, shares and optionally series."),
  divisor: figures.optional().describe("After that day's close and any rebalance."),
  level: figures.optional().describe("Needed for a series without a basket. For the others it is checked."),
  figures: z
    .record(z.string(), figure)
    .optional()
    .describe("What else its calculator carries, by name, such as an exposure."),
  selection: path.optional().describe("A file with the column id, and optionally rank, score and weight."),
  dividends: path
    .optional()
    .describe(
      "A file of those that await their true-up, with the columns id, ex_date, shares and optionally series.",
    ),
});

export const entrySchema = z.strictObject({
  plugin,
  id: z
    .string()
    .refine(
      (text) => /^\S(.*\S)?$/.test(text) && !/\p{C}/u.test(text),
      "Expected a name on one line, with no space at its ends.",
    )
    .optional()
    .describe("Takes the place of the plugin's id, in series names and in decisions."),
  start: date.optional().describe("The index has its base level on this day, in place of the guideline's."),
  params: params.optional(),
  grid: grid.optional(),
  changes: z
    .array(
      z
        .strictObject({
          from: date,
          plugin: plugin.optional().describe("Another version or package, which takes over on that day."),
          params: params.optional(),
          reason: z
            .string()
            .min(1, "Expected some words.")
            .optional()
            .describe("Why, for the ledger's history."),
        })
        .refine((change) => change.plugin !== undefined || change.params !== undefined, {
          message: "Expected params, a plugin, or both.",
          path: ["params"],
        }),
    )
    .optional()
    .describe("Changes of method, which leave earlier days as they were."),
  selector: stage.optional().describe("Another plugin, whose selector is used."),
  weighter: stage.optional().describe("Another plugin, whose weighter is used."),
  maintainer: stage.optional().describe("Another plugin, whose changes between reviews are used."),
  calculator: stage.optional().describe("Another plugin, whose calculator is used."),
  benchmark: z
    .string()
    .min(1, "Expected a series' name.")
    .optional()
    .describe("What the report holds it against: another index's series, or one of the levels table."),
  openingState: openingStateSchema.optional().describe("Goes on from where a live index stands."),
});

const NOT_A_LIMIT = "Expected a fraction above 0 and at most 1, such as 0.25 for 25%.";
const limit = z.number(NOT_A_LIMIT).positive(NOT_A_LIMIT).max(1, NOT_A_LIMIT);

const gates = z.union(
  [
    z.boolean(),
    z.strictObject({
      move: limit.optional().describe("A security's move against the median of the others. By default 0.25."),
      rate: limit.optional().describe("The move of a rate in use. By default 0.1."),
      findings: z
        .boolean()
        .optional()
        .describe("Whether a finding of `check` holds its day. By default true."),
    }),
  ],
  "Expected true, false, or some of the keys move, rate and findings.",
);

export const configSchema = z
  .strictObject({
    $schema: z.string().optional().describe("For editors."),
    data: path.default("data").describe("The dataset's folder."),
    out: path.default("out").describe("The folder for the result files."),
    ledger: path.default("ledger.sqlite").describe("The ledger: an SQLite file, or a postgres:// URL."),
    to: date
      .optional()
      .describe(
        "The last day to calculate. By default the last date in prices, or in an overlay's underlying.",
      ),
    gates: gates.optional().describe("Whether `publish` holds a day with doubtful data, and at what limits."),
    invented: z.boolean().default(false).describe("Marks every result as made from invented data."),
    sectorField: z
      .string()
      .min(1, "Expected a field's name.")
      .optional()
      .describe("The field of the facts table by which the report groups sectors. By default sector."),
    formats: formatsSchema.optional().describe("By table, settings that settle an ambiguous file."),
    indices: z.array(entrySchema).default([]).describe("The indices to calculate."),
  })
  .meta({ title: "Indexwright config", description: "Paths are relative to this file." });

/** An item of `indices`, as written. */
export type ConfigEntry = z.output<typeof entrySchema>;
export type ConfigOpeningState = z.output<typeof openingStateSchema>;
export type ConfigValues = z.output<typeof configSchema>;

/** A replaced stage in its long form. */
export function stageUse(given: z.output<typeof stage>): Pick<ConfigEntry, "plugin" | "params"> {
  return typeof given === "string" ? { plugin: given } : given;
}
