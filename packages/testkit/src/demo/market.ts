import { formatDay, type InputRow, type InputTables } from "@indexwright/core";
import { inventCompanies } from "../invented/companies.js";
import type { History } from "../invented/history.js";
import { Random } from "../invented/random.js";
import { factRows, histories, joinParts, securityTables } from "../invented/securities.js";
import { type InventedMarketOptions, inventWorld, type World, worldTables } from "../invented/world.js";
import { buybacks } from "./buybacks.js";
import { type Committee, inventCommittee } from "./committee.js";
import { esgFacts } from "./esg.js";
import { fundamentals } from "./fundamentals.js";
import { themeFacts, themeTables } from "./themes.js";

export interface DemoMarket {
  readonly tables: InputTables;
  /** The ISO date on which each index can start. SOLFRE's is its base date, if the period has it. */
  readonly starts: Readonly<Record<"BUYJP" | "BUYJPUH" | "SOLSDG" | "SOLQIS" | "SOLFRE", string>>;
  readonly to: string;
}

export interface StreamedDemoMarket extends Omit<DemoMarket, "tables"> {
  /** The rows that belong to no one security, then those of one security after another, invented as they are read. */
  readonly parts: Iterable<InputTables>;
}

const SOLFRE_BASE_DATE = "2020-09-15";

function memberships({ company: { id, venue }, sessions, exitDay }: History): InputRow[] {
  const lists = [
    ...(venue.country === "KR" ? [] : ["gbs-developed-large-mid"]),
    ...(venue.region === "europe" ? ["europe-total-market-675"] : []),
  ];
  const to = exitDay === undefined ? undefined : formatDay(sessions.at(-1)!.day);
  return lists.map((list) => ({ list, id, from: formatDay(sessions[0]!.day), to }));
}

/** What the five indices read about a security, besides the standard tables. */
function indexTables({ recipe }: World, committee: Committee, history: History): InputTables {
  const { company, sessions } = history;
  const { region } = company.venue;
  const random = new Random(recipe.seed, "demo", company.id);
  const steady = company === committee.steadyBuyer ? committee.steadyPeriod : undefined;
  return {
    members: memberships(history),
    facts: [
      ...esgFacts(history, random),
      ...(region === "europe" ? fundamentals(history, random) : []),
      ...factRows(
        company.id,
        sessions[0]!.day,
        themeFacts(company, random, company === committee.themeLeader),
      ),
    ],
    buybacks: region === "japan" ? buybacks(history, random, steady) : [],
  };
}

/** The demo's market in parts, for sizes whose rows do not fit in memory together. */
export function streamDemoMarket(options: InventedMarketOptions = {}): StreamedDemoMarket {
  const { seed = 1, size = 450, start: from = "2020-01-07", to = "2022-12-30" } = options;
  const world = inventWorld({ seed, size, start: from, to, eventsPerYear: 0.08, exitEvery: 43 });
  const companies = inventCompanies(world);
  const committee = inventCommittee(world, companies);
  function* parts(): Generator<InputTables, void> {
    yield {
      ...worldTables(world),
      ...themeTables(world, companies, committee.themeLeader),
      decisions: committee.decisions,
    };
    for (const history of histories(world, companies)) {
      yield joinParts([securityTables(world, companies, history), indexTables(world, committee, history)]);
    }
  }
  const start = formatDay(world.start);
  const SOLFRE = start <= SOLFRE_BASE_DATE && SOLFRE_BASE_DATE < to ? SOLFRE_BASE_DATE : start;
  return {
    parts: { [Symbol.iterator]: parts },
    starts: { BUYJP: start, BUYJPUH: start, SOLSDG: start, SOLQIS: start, SOLFRE },
    to,
  };
}

/** A seeded, invented market with all that the five indices read. At its default size none needs a fallback rule. */
export function demoMarket(options: InventedMarketOptions = {}): DemoMarket {
  const { parts, ...period } = streamDemoMarket(options);
  return { tables: joinParts(parts), ...period };
}
