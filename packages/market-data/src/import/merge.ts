import { IndexwrightError, type Place } from "@indexwright/core";
import { describePlace, type Finding } from "@indexwright/core/host";
import { isNear } from "../check/noise.js";

/** A row of a standard table. Its dates are days. */
export type Row = Readonly<Record<string, string | number | boolean | undefined>>;

/** A row, and where it came from. */
export interface Incoming {
  readonly row: Row;
  readonly place: Place;
  /** Set on a row in a file that an import does not write. Its blanks stay blank. */
  readonly isReadOnly?: boolean;
  /** The amounts of a day's several dividends, which vendors list as one. The row has their sum. */
  readonly parts?: readonly number[];
}

/** Rows for one subject, which is a security or a base currency. They are made when asked for, to save memory. */
export interface Batch {
  readonly table: ImportedTable;
  readonly subject: string;
  /** Columns that a table gets only if some row needs them. */
  readonly columns?: readonly string[];
  readonly rows: () => readonly Incoming[];
}

/** What to do when a file disagrees with the dataset or with an earlier file. */
export type ConflictRule = "stop" | "keep" | "replace";

export type ImportedTable = "securities" | "prices" | "actions" | "fx";

/** What an import did to a table, in rows. */
export interface TableChange {
  readonly table: ImportedTable;
  readonly added: number;
  /** Rows in which a blank was filled or, on request, a value replaced. */
  readonly changed: number;
  /** Rows that were there already. */
  readonly known: number;
}

export interface Merge extends TableChange {
  /** The added and the changed rows. */
  readonly rows: readonly Row[];
  readonly conflicts: readonly Finding[];
}

/** The columns that are written: first those that identify a row, then its values. */
export const LAYOUTS: Readonly<Record<ImportedTable, { key: readonly string[]; values: readonly string[] }>> =
  {
    securities: { key: ["id"], values: ["exchange", "currency", "country"] },
    prices: { key: ["id", "date"], values: ["close", "volume"] },
    actions: { key: ["id", "ex_date", "type"], values: ["amount", "ratio", "currency"] },
    fx: { key: ["base", "quote", "date"], values: ["spot"] },
  };

/** Two downloads of one figure differ by this much, since the vendor rounds again after each later action. */
const TOLERANCES: Readonly<Record<string, number>> = { close: 2e-6, volume: 1e-3, amount: 1e-3, ratio: 1e-5 };

export function keyOf(table: ImportedTable, row: Row): string {
  // A dividend that the user has since made special is still the same dividend.
  const parts = LAYOUTS[table].key.map((name) =>
    row[name] === "special_dividend" ? "cash_dividend" : row[name],
  );
  return parts.join("\n");
}

function agrees(name: string, old: Row[string], value: Row[string]): boolean {
  if (old === undefined || value === undefined || old === value) return true;
  if (typeof old !== "number" || typeof value !== "number") return false;
  return isNear(old, value, TOLERANCES[name] ?? 0) || (name === "volume" && Math.abs(old - value) <= 1);
}

/** A new row in the terms of the one that is there, which may give a rate for 100 units of its base. */
function inTermsOf({ unit }: Row, row: Row): Row {
  if (typeof unit !== "number" || typeof row.spot !== "number") return row;
  return { ...row, spot: Number((row.spot * unit).toPrecision(15)) };
}

/**
 * The dataset's action that a vendor's split or large dividend may stand for. Vendors give every change in the number
 * of shares as a split, and a spin-off or a rights issue as whichever of the two fits the price.
 */
function recordedOtherwise(
  row: Row,
  existing: ReadonlyMap<string, Incoming>,
): (Incoming & { readonly isSame: boolean }) | undefined {
  if (row.type !== "split" && row.type !== "special_dividend") return undefined;
  const sameDay = (type: string): Incoming | undefined => existing.get(keyOf("actions", { ...row, type }));
  if (row.type === "special_dividend") {
    const spinOff = sameDay(row.type) ? undefined : sameDay("spin_off");
    return spinOff && { ...spinOff, isSame: false };
  }
  const ratioOf = (type: string, none: number): number => Number(sameDay(type)?.row.ratio ?? none);
  const other = ["stock_dividend", "capital_reduction", "spin_off", "rights"].map(sameDay).find(Boolean);
  if (!other || agrees("ratio", ratioOf("split", 1), row.ratio)) return undefined;
  const ratio = (ratioOf("split", 1) * (1 + ratioOf("stock_dividend", 0))) / ratioOf("capital_reduction", 1);
  return { ...other, isSame: agrees("ratio", ratio, row.ratio) };
}

/** One type of action cannot take another's place, so only `keep` settles this. */
function doubleCount(other: Incoming, { row, place }: Incoming, rule: ConflictRule): Finding {
  const where = describePlace({ file: other.place.file, row: other.place.row });
  const message = `There is a conflict: ${where} has a ${other.row.type} on this day, and this ${row.type} of ${row.ratio ?? row.amount} may be the same event.`;
  const [severity, remedy] =
    rule === "keep"
      ? OUTCOMES.keep
      : (["error", "If it is, give --on-conflict keep. If not, add it to the actions table."] as const);
  return { severity, code: "conflict", table: "actions", message, remedy, ...place };
}

const OUTCOMES = {
  stop: ["error", "Give --on-conflict keep to leave the first, or --on-conflict replace to take the second."],
  keep: ["warning", "The first is kept."],
  replace: ["warning", "The second replaces the first."],
} as const;

/** Holds incoming rows against those that a table has, and against each other. */
export function merge(
  table: ImportedTable,
  existing: ReadonlyMap<string, Incoming>,
  incoming: readonly Incoming[],
  rule: ConflictRule,
): Merge {
  const { values } = LAYOUTS[table];
  const taken = new Map<string, Incoming>();
  const conflicts: Finding[] = [];
  let known = 0;
  for (const { row: given, place } of incoming) {
    const other = recordedOtherwise(given, existing);
    if (other) {
      if (other.isSame) known++;
      else conflicts.push(doubleCount(other, { row: given, place }, rule));
      continue;
    }
    const key = keyOf(table, given);
    const old = taken.get(key) ?? existing.get(key);
    if (!old) {
      taken.set(key, { row: given, place });
      continue;
    }
    const row = inTermsOf(old.row, given);
    const isPart = old.parts?.some((part) => agrees("amount", part, row.amount));
    const disputed = isPart ? [] : values.filter((name) => !agrees(name, old.row[name], row[name]));
    // Another amount is not in the currency of the one that it replaces.
    if (disputed.includes("amount") && old.row.currency && !row.currency) disputed.push("currency");
    if (disputed.length > 0) {
      const [severity, remedy] = OUTCOMES[rule];
      const figures = (of: Row): string =>
        disputed.map((name) => `${name} ${of[name] ?? "blank"}`).join(" and ");
      const pair = table === "fx" ? ` for ${row.base}/${row.quote}` : "";
      const message = `There is a conflict${pair}: ${describePlace({ file: old.place.file, row: old.place.row })} has ${figures(old.row)}, and this has ${figures(row)}.`;
      conflicts.push({ severity, code: "conflict", table, message, remedy, ...place });
      if (rule !== "replace") continue;
      if (old.parts) {
        const problem = `The dataset has ${old.parts.length} dividends on this day, and the file does not say which of them differs.`;
        throw new IndexwrightError(
          "bad-data",
          problem,
          "Correct them in the actions table, or give --on-conflict keep.",
          place,
        );
      }
    }
    const blank = values.filter((name) => old.row[name] === undefined && row[name] !== undefined);
    const updates = [...disputed, ...(old.isReadOnly ? [] : blank)].map((name) => [name, row[name]] as const);
    if (updates.length === 0) known++;
    else taken.set(key, { row: { ...old.row, ...Object.fromEntries(updates) }, place });
  }
  const changed = [...taken.keys()].filter((key) => existing.has(key)).length;
  const rows = [...taken.values()].map(({ row }) => row);
  return { table, rows, conflicts, added: rows.length - changed, changed, known };
}
