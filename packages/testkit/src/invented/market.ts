import { formatDay, type InputTables } from "@indexwright/core";
import { inventCompanies } from "./companies.js";
import { histories, joinParts, securityTables } from "./securities.js";
import { type InventedMarketOptions, inventWorld, worldTables } from "./world.js";

export interface InventedMarket {
  readonly tables: InputTables;
  /** An ISO date with 17 months of history before it, on which every exchange of the market is open. */
  readonly start: string;
  readonly to: string;
}

/**
 * A seeded, invented market for testing any index: 15 exchanges, 10 currencies, and every type of action and exit.
 * Its facts are `shares_outstanding`, `free_float` and `sector`.
 */
export function inventedMarket(options: InventedMarketOptions = {}): InventedMarket {
  const { seed = 1, size = 60, start = "2021-01-04", to = "2021-12-30" } = options;
  const world = inventWorld({ seed, size, start, to, eventsPerYear: 1, exitEvery: 11 });
  const companies = inventCompanies(world);
  const parts = Array.from(histories(world, companies), (each) => securityTables(world, companies, each));
  return { tables: joinParts([worldTables(world), ...parts]), start: formatDay(world.start), to };
}
