import { sum } from "@indexwright/core";
import type { Request } from "./messages.js";
import { solve, solverFailure } from "./solver.js";

// The quadratic program, in terms of the members' positions.

/** A limit on the weights, under the name that an error gives it. */
export type Limit = { readonly name: string } & (
  | { readonly caps: readonly number[] }
  | { readonly floors: readonly number[] }
  | { readonly groups: readonly (readonly number[])[]; readonly cap: number }
  | { readonly held: readonly number[]; readonly turnover: number }
);

type Matrix = readonly (readonly number[])[];

interface Row {
  readonly columns: readonly number[];
  /** By default all 1. */
  readonly values?: readonly number[];
  readonly least?: number;
  readonly most: number;
}

/** HiGHS's tolerances are absolute, near 10⁻⁷. So the weights sum to this, and the mean variance is 1. */
const WHOLE = 1000;
/** An answer that misses a limit by more than this weight is refused. */
const TOLERANCE = 1e-8;
/** So is one whose variance could still fall by this part of the mean variance. */
const DESCENT = 1e-7;
const ATTEMPTS = 12;

function constraints(count: number, limits: readonly Limit[]): { request: Request; rows: Row[] } {
  const members = Array.from({ length: count }, (_, at) => at);
  const rows: Row[] = [{ columns: members, least: 1, most: 1 }];
  let [lows, highs] = [members.map(() => 0), members.map(() => 1)];
  let numCols = count;
  for (const limit of limits) {
    if ("caps" in limit) highs = [...limit.caps];
    else if ("floors" in limit) lows = [...limit.floors];
    else if ("groups" in limit) rows.push(...limit.groups.map((columns) => ({ columns, most: limit.cap })));
    else {
      // One-way turnover is the sum of the purchases. That of a holding is a variable of its own.
      const purchases = limit.held.map((held, at) => {
        if (held === 0) return at;
        rows.push({ columns: [at, numCols], values: [1, -1], most: held });
        return numCols++;
      });
      rows.push({ columns: purchases, most: limit.turnover });
    }
  }
  const each = (value: (at: number) => number): number[] =>
    Array.from({ length: numCols }, (_, at) => value(at) * WHOLE);
  const request: Request = {
    numCols,
    numRows: rows.length,
    colCost: each(() => 0),
    colLower: each((at) => lows[at] ?? 0),
    colUpper: each((at) => highs[at] ?? 1),
    rowLower: rows.map(({ least = -Infinity }) => least * WHOLE),
    rowUpper: rows.map(({ most }) => most * WHOLE),
    matrix: {
      format: "csr",
      numRows: rows.length,
      numCols,
      starts: startsOf(rows.map(({ columns }) => columns.length)),
      indices: rows.flatMap(({ columns }) => columns),
      values: rows.flatMap(({ columns, values }) => values ?? columns.map(() => 1)),
    },
  };
  return { request, rows };
}

function startsOf(lengths: readonly number[]): number[] {
  let total = 0;
  return [0, ...lengths.map((length) => (total += length))];
}

function hessian(matrix: Matrix, dimension: number): Request["hessian"] {
  const covariances = matrix.map((terms, row) => terms.slice(row));
  const starts = startsOf(Array.from({ length: dimension }, (_, at) => covariances[at]?.length ?? 0));
  const [indices, values] = [new Int32Array(starts.at(-1)!), new Float64Array(starts.at(-1)!)];
  covariances.forEach((terms, row) =>
    terms.forEach((term, offset) => {
      indices[starts[row]! + offset] = row + offset;
      values[starts[row]! + offset] = term;
    }),
  );
  return { format: "triangular", dimension, starts, indices, values };
}

/** Limits that cannot be met together, none of which can be spared. Empty if all can be met. */
export function conflictAmong(count: number, limits: readonly Limit[]): readonly Limit[] {
  const canBeMet = (some: readonly Limit[]): boolean =>
    solve(constraints(count, some).request) !== "infeasible";
  if (canBeMet(limits)) return [];
  return limits.reduce((conflict, limit) => {
    const others = conflict.filter((other) => other !== limit);
    return canBeMet(others) ? conflict : others;
  }, limits);
}

/** The same problem with the first `shift` members moved to the end. */
function rotated(covariances: Matrix, limits: readonly Limit[], shift: number): [Matrix, Limit[]] {
  const count = covariances.length;
  const turn = <Item>(items: readonly Item[]): Item[] => [...items.slice(shift), ...items.slice(0, shift)];
  return [
    turn(covariances).map(turn),
    limits.map((limit) => {
      if ("caps" in limit) return { ...limit, caps: turn(limit.caps) };
      if ("floors" in limit) return { ...limit, floors: turn(limit.floors) };
      if ("held" in limit) return { ...limit, held: turn(limit.held) };
      return {
        ...limit,
        groups: limit.groups.map((group) => group.map((at) => (at + count - shift) % count)),
      };
    }),
  ];
}

/** The solver's weights, if they are seen to meet the limits and to be the best. */
function provenWeights(covariances: Matrix, limits: readonly Limit[]): number[] | undefined {
  const { request, rows } = constraints(covariances.length, limits);
  const solved = solve({ ...request, hessian: hessian(covariances, request.numCols) });
  if (typeof solved === "string") return undefined;
  const found = Array.from(solved, (value) => value / WHOLE);
  const isMet = ({ columns, values, least = -Infinity, most }: Row): boolean => {
    const total = sum(columns.map((column, at) => found[column]! * (values?.[at] ?? 1)));
    return total >= least - TOLERANCE && total <= most + TOLERANCE;
  };
  // The variance is convex, so it is least where no other allowed weights lie downhill. That is a linear problem.
  const slopes = found.map((_, at) =>
    sum(covariances[at]?.map((term, other) => term * solved[other]!) ?? []),
  );
  const steepest = solve({ ...request, colCost: slopes });
  if (typeof steepest === "string" || !rows.every(isMet)) return undefined;
  const descent = sum(slopes.map((slope, at) => slope * (solved[at]! - steepest[at]!))) / WHOLE ** 2;
  return descent <= DESCENT ? found.slice(0, covariances.length) : undefined;
}

/** The weights of least variance, under limits that can be met. */
export function leastVariance(covariances: Matrix, limits: readonly Limit[]): number[] {
  const count = covariances.length;
  const mean = sum(covariances.map((terms, at) => terms[at]!)) / count || 1;
  const scaled = covariances.map((terms) => terms.map((term) => term / mean));
  // HiGHS can stall where many limits bind at once. With the members in another order it takes another path.
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const shift = Math.floor((attempt * count) / ATTEMPTS);
    const weights = provenWeights(...rotated(scaled, limits, shift));
    if (weights) return weights.map((_, at) => weights[(at + count - shift) % count]!);
  }
  throw solverFailure("it did not reach the least variance");
}
