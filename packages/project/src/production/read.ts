import { IndexwrightError } from "@indexwright/core";
import { didYouMean } from "@indexwright/core/host";
import type { HistoryEvent, Stoppage, Verification } from "@indexwright/ledger";
import type { Intraday } from "@indexwright/ledger/live";
import { flagDay } from "../config/config.js";
import { type Site, withLedger } from "./ledger.js";

export function verify(site: Site, anchor: string | undefined): Promise<Verification> {
  const { load, listener } = site;
  return withLedger(site, (ledger) =>
    ledger.verify({ load, anchor: anchor?.toLowerCase(), onProgress: listener.onProgress }),
  );
}

export function history(site: Site, index: string, asOf: string | undefined): Promise<HistoryEvent[]> {
  return withLedger(site, async (ledger) => {
    const published = await ledger.read(site.load, asOf);
    const events = await published.history(index);
    // An index whose days are all withdrawn is no longer among the published, but has a history.
    const known = (await published.indices()).map(({ id }) => id);
    if (events.length > 0 || known.includes(index)) return events;
    const remedy = didYouMean(index, known) || `It has ${known.join(", ") || "none"}.`;
    throw new IndexwrightError("config", `The ledger has no index ${index}.`, remedy);
  });
}

export async function live(site: Site, date: string | undefined): Promise<Intraday> {
  const day = date === undefined ? undefined : flagDay("--date", date);
  const { Intraday } = await import("@indexwright/ledger/live");
  const intraday = await withLedger(site, async (ledger) => {
    await ledger.checkChain();
    return Intraday.open(await ledger.read(site.load), { day });
  });
  if (intraday.sessions.length > 0) return intraday;
  const remedy = "Publish one whose guideline has intraday hours.";
  throw new IndexwrightError("config", "The ledger has no index with intraday levels.", remedy);
}

export function stoppages(site: Site): Promise<Stoppage[]> {
  return withLedger(site, (ledger) => ledger.stoppages());
}
