import { z } from "@indexwright/core";

/** What a table's files leave open, or what the user knows better. docs/file-formats.md describes each setting. */
export interface Format {
  readonly dates?: "day-first" | "month-first" | "year-first";
  readonly decimal?: "point" | "comma";
  readonly encoding?: string;
  readonly separator?: "comma" | "semicolon" | "tab" | "pipe";
  readonly sheet?: string;
  readonly layout?: "long" | "wide";
  /** For a column of the table, its header in the files. In a wide file, also for an id or a field. */
  readonly columns?: Readonly<Record<string, string>>;
}

/** Settings by table name. */
export type Formats = Readonly<Record<string, Format | undefined>>;

const formatSchema = z.strictObject({
  dates: z.enum(["day-first", "month-first", "year-first"]).optional(),
  decimal: z.enum(["point", "comma"]).optional(),
  encoding: z.string().min(1).optional(),
  separator: z.enum(["comma", "semicolon", "tab", "pipe"]).optional(),
  sheet: z.string().min(1).optional(),
  layout: z.enum(["long", "wide"]).optional(),
  columns: z.record(z.string(), z.string().min(1)).optional(),
});

/** The config's `formats` key. */
export const formatsSchema: z.ZodType<Formats> = z.record(z.string(), formatSchema);
