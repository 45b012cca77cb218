import { IndexwrightError } from "@indexwright/core";
import type { Stoppage, Verification } from "@indexwright/ledger";
import type { Intraday } from "@indexwright/ledger/live";
import { flagDay } from "../config/config.js";
import { type Site, withLedger } from "./ledger.js";

export function verify(site: Site, anchor: string | undefined): Promise<Verification> {
  const { load, listener } = site;
  return withLedger(site, (ledger) =>
    ledger.verify({ load, anchor: anchor?.toLowerCase(), onProgress: listener.onProgress }),
  );
}

export async function live(site: Site, date: string | undefined): Promise<Intraday> {
  const day = date === undefined ? undefined : flagDay("--date", date);
  const { Intraday } = await import("@indexwright/ledger/live");
  const intraday = await withLedger(site, async (ledger) =>
    Intraday.open(await ledger.read(site.load), { day }),
  );
  if (intraday.sessions.length > 0) return intraday;
  const remedy = "Publish one whose guideline has intraday hours.";
  throw new IndexwrightError("config", "The ledger has no index with intraday levels.", remedy);
}

export function stoppages(site: Site): Promise<Stoppage[]> {
  return withLedger(site, (ledger) => ledger.stoppages());
}
