import {
  compareText,
  type Composition,
  type Day,
  groupBy,
  IndexwrightError,
  type Market,
  type Measure,
  sum,
} from "@indexwright/core";
import { didYouMean, majorUnit } from "@indexwright/core/host";
import type { Securities, SecurityRef } from "./securities.js";

export interface Position {
  readonly security: SecurityRef;
  /** Its domicile. */
  readonly country: string;
  readonly currency: string;
  readonly sector: string;
  readonly weight: number;
}

export interface Share {
  readonly name: string;
  readonly weight: number;
}

/** The basket behind one day's level. Each list has the heaviest first. */
export interface Holdings {
  readonly series: string;
  readonly day: Day;
  readonly positions: readonly Position[];
  /** Empty if no member has a sector. */
  readonly sectors: readonly Share[];
  readonly countries: readonly Share[];
  readonly currencies: readonly Share[];
}

function sharesBy(positions: readonly Position[], key: "sector" | "country" | "currency"): Share[] {
  return [...groupBy(positions, (position) => position[key])]
    .map(([name, group]) => ({ name, weight: sum(group.map(({ weight }) => weight)) }))
    .sort((a, b) => b.weight - a.weight || compareText(a.name, b.name));
}

const UNCLASSIFIED = "Unclassified";

/** A field that was asked for has to be there. */
function sectorsOn(day: Day, market: Market, field?: string): Measure<string> {
  if (field === undefined || market.hasField(field)) return market.on(day).text(field ?? "sector");
  const problem = `The sectorField is ${field}, but the facts table has no such field.`;
  throw new IndexwrightError(
    "config",
    problem,
    didYouMean(field, market.fields()) || "Name one that it has.",
  );
}

export function holdingsOf(
  { day, composition: { series, holdings } }: { readonly day: Day; readonly composition: Composition },
  market: Market,
  securities: Securities,
  sectorField?: string,
): Holdings {
  const view = market.on(day);
  const sectorOf = sectorsOn(day, market, sectorField);
  const positions = holdings
    .toSorted((a, b) => b.weight - a.weight || compareText(a.id, b.id))
    .map(({ id, currency, weight }) => ({
      security: securities.ref(id),
      sector: (view.has(id) ? sectorOf(id) : undefined) ?? UNCLASSIFIED,
      country: view.has(id) ? view.security(id).country : "None",
      currency: majorUnit(currency)[0],
      weight,
    }));
  return {
    series,
    day,
    positions,
    sectors: positions.some(({ sector }) => sector !== UNCLASSIFIED) ? sharesBy(positions, "sector") : [],
    countries: sharesBy(positions, "country"),
    currencies: sharesBy(positions, "currency"),
  };
}
