import { compareText, type Composition, type Day, groupBy, type MarketView, sum } from "@indexwright/core";
import { majorUnit } from "@indexwright/core/host";
import type { Securities, SecurityRef } from "./securities.js";

export interface Position {
  readonly security: SecurityRef;
  /** Its domicile. */
  readonly country: string;
  readonly currency: string;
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
  readonly countries: readonly Share[];
  readonly currencies: readonly Share[];
}

function sharesBy(positions: readonly Position[], key: "country" | "currency"): Share[] {
  return [...groupBy(positions, (position) => position[key])]
    .map(([name, group]) => ({ name, weight: sum(group.map(({ weight }) => weight)) }))
    .sort((a, b) => b.weight - a.weight || compareText(a.name, b.name));
}

export function holdingsOf(
  { series, holdings }: Composition,
  view: MarketView,
  securities: Securities,
): Holdings {
  const positions = holdings
    .toSorted((a, b) => b.weight - a.weight || compareText(a.id, b.id))
    .map(({ id, currency, weight }) => ({
      security: securities.ref(id),
      country: view.has(id) ? view.security(id).country : "None",
      currency: majorUnit(currency)[0],
      weight,
    }));
  const [countries, currencies] = [sharesBy(positions, "country"), sharesBy(positions, "currency")];
  return { series, day: view.day, positions, countries, currencies };
}
