import { didYouMean, nearest } from "@indexwright/core/host";
import { LedgerError } from "@indexwright/ledger/host";

export interface Particulars {
  /** The known name that is closest to an unknown one. */
  readonly nearest?: string;
  /** For the operator alone, as it can name files, servers and other indices. */
  readonly inside?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Why a request is refused. It is answered as problem+json. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly particulars: Particulars = {},
  ) {
    super(detail.trim());
  }
}

export const retryAfter = (seconds: number): Particulars => ({ headers: { "retry-after": String(seconds) } });

/** `known` must hold only what the client may see. */
export function unknownName(kind: string, name: string, known: readonly string[], status = 404): Problem {
  const detail = `There is no ${kind} ${name}. ${didYouMean(name, known)}`;
  return new Problem(status, detail, { nearest: nearest(name, known) });
}

export function ledgerAway(inside: string): Problem {
  return new Problem(503, "The ledger cannot be read at present.", { inside, ...retryAfter(1) });
}

export function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof LedgerError) return ledgerAway(error.message);
  const inside = error instanceof Error ? error.message : String(error);
  return new Problem(500, "The server has failed.", { inside });
}
