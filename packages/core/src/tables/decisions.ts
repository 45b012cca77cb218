import type { Day } from "@indexwright/calendars";
import { z } from "zod";
import { IndexwrightError } from "../errors.js";
import { column, defineTable, type TableSchema } from "./schema.js";
import { unusedCells } from "./unused.js";

const row = z.object({
  index: z.string(),
  date: column.day,
  type: z.enum([
    "remove",
    "replace",
    "set_price",
    "adjust_shares",
    "keep_composition",
    "terminate",
    "disruption",
    "extend",
    "successor",
  ]),
  reason: z.string(),
  approved_by: z.string(),
  id: z.string().optional(),
  other_id: z.string().optional(),
  price: z.number().min(0).optional(),
  ratio: z.number().positive().optional(),
});

export type DecisionRow = z.output<typeof row>;
export type DecisionType = DecisionRow["type"];

/** A use of discretion by an index's committee. */
export interface Decision {
  readonly day: Day;
  readonly type: DecisionType;
  readonly reason: string;
  readonly approvedBy: string;
  readonly id?: string;
  readonly otherId?: string;
  readonly price?: number;
  readonly ratio?: number;
}

const TERMS: Partial<Record<DecisionType, readonly (keyof DecisionRow)[]>> = {
  remove: ["id"],
  replace: ["id", "other_id"],
  set_price: ["id", "price"],
  adjust_shares: ["id", "ratio"],
  successor: ["id", "other_id"],
};

function check(decision: DecisionRow): string | undefined {
  const lacking = TERMS[decision.type]?.filter((term) => decision[term] === undefined) ?? [];
  if (lacking.length > 0) return `A ${decision.type} decision needs its ${lacking.join(" and ")}.`;
  if (decision.type === "replace" && decision.id === decision.other_id)
    return "A security cannot replace itself.";
  return undefined;
}

function unused(decision: DecisionRow): string | undefined {
  const terms = [...(TERMS[decision.type] ?? []), ...(decision.type === "remove" ? ["price"] : [])];
  return unusedCells(decision, ["index", "date", "type", "reason", "approved_by", ...terms]);
}

export const decisionsTable: TableSchema<DecisionRow> = defineTable("decisions", row, {
  key: ["index", "date", "type", "id"],
  datedBy: "date",
  check,
  unused,
});

/** The error for a decision that cannot be carried out. The engine adds its file and row. */
export function refusedDecision(decision: Decision, problem: string): IndexwrightError {
  const place = { day: decision.day, ...(decision.id !== undefined && { id: decision.id }) };
  const message = `The ${decision.type} decision cannot be carried out: ${problem}`;
  return new IndexwrightError("bad-data", message, "Correct the decision or remove it.", place, {
    cause: decision,
  });
}

export function toDecision(from: DecisionRow): Decision {
  const { date: day, type, reason, approved_by: approvedBy, id, other_id: otherId, price, ratio } = from;
  const terms = Object.entries({ id, otherId, price, ratio }).filter(([, value]) => value !== undefined);
  return { day, type, reason, approvedBy, ...Object.fromEntries(terms) };
}

/** The securities that were removed or replaced on or after a day. */
export function removedSince(decisions: readonly Decision[], from: Day): Set<string> {
  const removals = decisions.filter(
    ({ type, day }) => day >= from && (type === "remove" || type === "replace"),
  );
  return new Set(removals.map(({ id }) => id!));
}
