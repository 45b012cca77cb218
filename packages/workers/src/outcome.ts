import { inspect } from "node:util";
import { IndexwrightError } from "@indexwright/core";

/** An `IndexwrightError` as plain data. Thrown, it would reach another thread as a bare `Error`. */
export interface Failure extends Pick<IndexwrightError, "reason" | "problem" | "remedy" | "place"> {
  /** Where it happened, for INDEXWRIGHT_DEBUG. */
  readonly trace: string;
}

export type Outcome<Value> = { readonly value: Value } | { readonly failure: Failure };

export function failureOf(error: IndexwrightError): Failure {
  const { reason, problem, remedy, place } = error;
  return { reason, problem, remedy, place, trace: inspect(error, { depth: 5 }) };
}

export function errorOf({ reason, problem, remedy, place, trace }: Failure): IndexwrightError {
  return new IndexwrightError(reason, problem, remedy, place, { cause: trace });
}

export async function outcomeOf<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof IndexwrightError) return { failure: failureOf(error) };
    throw error;
  }
}

export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if ("failure" in outcome) throw errorOf(outcome.failure);
  return outcome.value;
}
