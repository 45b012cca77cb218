import { CalendarRangeError, type Day, formatDay } from "@indexwright/calendars";

/** Why a job stopped. `config` and `plugin` are faults of the call; the others of the data or the calculation. */
export type FailureReason =
  "config" | "plugin" | "bad-data" | "missing-data" | "short-history" | "calculation";

/** Where a fault is, as far as it is known. */
export interface Place {
  readonly index?: string;
  readonly plugin?: string;
  readonly stage?: string;
  readonly file?: string;
  /** As an editor counts them, so the header is usually row 1. */
  readonly row?: number;
  readonly id?: string;
  readonly day?: Day;
}

export function describePlace({ index, plugin, stage, file, row, id, day }: Place): string {
  const source = [plugin === index ? undefined : plugin, stage].filter(Boolean).join(", ");
  return [
    index === undefined ? source : source ? `${index} (${source})` : index,
    file !== undefined && row !== undefined ? `${file} row ${row}` : file,
    id,
    day === undefined ? undefined : formatDay(day),
  ]
    .filter(Boolean)
    .join(", ");
}

/** A failure that a user can act on. Its message is complete, and is shown without a stack trace. */
export class IndexwrightError extends Error {
  override readonly name = "IndexwrightError";

  constructor(
    readonly reason: FailureReason,
    /** What is wrong, as a sentence. */
    readonly problem: string,
    /** What to do about it, as a sentence. */
    readonly remedy: string,
    readonly place: Place = {},
    options?: ErrorOptions,
  ) {
    const where = describePlace(place);
    super(`${where && `${where}: `}${problem} ${remedy}`.trim(), options);
  }
}

/** Any error as an `IndexwrightError` at `place`. What the error already says of its place stands. */
export function stamp(error: unknown, place: Place): IndexwrightError {
  if (error instanceof IndexwrightError) {
    return new IndexwrightError(
      error.reason,
      error.problem,
      error.remedy,
      { ...place, ...error.place },
      { cause: error },
    );
  }
  if (error instanceof CalendarRangeError)
    return new IndexwrightError("missing-data", error.message, "", place);
  const problem = `The plugin failed: ${error instanceof Error ? error.message : String(error)}`.replace(
    /\.?$/,
    ".",
  );
  return new IndexwrightError("calculation", problem, "Report this to the plugin's author.", place, {
    cause: error,
  });
}

/** A fault in a dataset, found without calculating. */
export interface Finding extends Place {
  readonly severity: "error" | "warning";
  /** Stable, in kebab case, so that scripts can match it. */
  readonly code: string;
  readonly table: string;
  readonly message: string;
  readonly remedy: string;
}

const FAULTS_SHOWN = 10;

/** Throws if any finding is an error, naming the first few. */
export function refuseErrors(findings: readonly Finding[], reason: FailureReason = "bad-data"): void {
  const errors = findings.filter((finding) => finding.severity === "error");
  const [first] = errors;
  if (!first) return;
  if (errors.length === 1) throw new IndexwrightError(reason, first.message, first.remedy, first);
  const lines = errors
    .slice(0, FAULTS_SHOWN)
    .map((error) => `  ${describePlace(error)}: ${error.message} ${error.remedy}`);
  if (errors.length > FAULTS_SHOWN) lines.push(`  and ${errors.length - FAULTS_SHOWN} more.`);
  throw new IndexwrightError(reason, `The data has ${errors.length} errors:\n${lines.join("\n")}`, "");
}
