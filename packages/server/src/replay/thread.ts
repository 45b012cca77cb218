// All that runs a plugin's code, or loads the dataset, runs here, away from the thread that answers requests.

import { getPriority, setPriority } from "node:os";
import { IndexwrightError } from "@indexwright/core";
import type { Ledger, LedgerIdentity } from "@indexwright/ledger";
import { LedgerError } from "@indexwright/ledger/host";
import type { ProjectOptions } from "@indexwright/project";
import { archiveConfig, type Site, siteOf } from "@indexwright/project/internal";
import { ledgerAway, type Particulars, Problem, problemOf } from "../problem.js";
import { openForReading } from "../reading/source.js";
import { baskets, explanation } from "./days.js";
import { factsheet } from "./factsheet.js";
import { intraday } from "./intraday.js";
import { outlooks } from "./outlooks.js";
import type { Scene } from "./scene.js";

// Levels come first where cores are short. Only on Linux is a priority the thread's own.
if (process.platform === "linux") setPriority(Math.min(getPriority() + 5, 19));

/** Each takes and gives plain data. */
const JOBS = { baskets, explanation, factsheet, intraday, outlooks };

export type Jobs = typeof JOBS;

/** From which a thread finds the config and the ledger. */
export interface Origin extends Pick<ProjectOptions, "ledger" | "host" | "storedCode"> {
  readonly config?: string;
}

export interface Task {
  readonly origin: Origin;
  readonly head: LedgerIdentity;
  readonly entry: number;
  readonly job: keyof Jobs;
  readonly input: unknown;
}

export type Outcome =
  | { readonly value: unknown }
  | { readonly refusal: readonly [status: number, detail: string, particulars: Particulars] };

let site: Site | undefined;
let ledger: Ledger | undefined;
/** The last one, whose dataset and plugins serve the next job too. */
let kept: { readonly key: string; readonly scene: Scene } | undefined;

async function sceneOf({ origin, head, entry }: Task): Promise<Scene> {
  const key = `${head.store} ${head.hash} ${entry}`;
  if (kept?.key === key) return kept.scene;
  site ??= siteOf(await archiveConfig(origin.config, origin), origin);
  if (ledger && (await ledger.likeness(head)) !== "same") await disconnect();
  ledger ??= await openForReading(site);
  if ((await ledger.likeness(head)) === "other") throw ledgerAway("It has just been replaced.");
  kept = { key, scene: { site, published: await ledger.read(site.load, String(entry)) } };
  return kept.scene;
}

async function disconnect(): Promise<void> {
  await ledger?.close().catch(() => undefined);
  ledger = kept = undefined;
}

async function attempt(task: Task): Promise<unknown> {
  try {
    return await JOBS[task.job](await sceneOf(task), task.input as never);
  } catch (error) {
    if (error instanceof LedgerError) await disconnect();
    throw error;
  }
}

export default async function perform(task: Task): Promise<Outcome> {
  try {
    // A connection that has lain idle may have been cut.
    const again = (error: unknown): Promise<unknown> => {
      if (error instanceof LedgerError) return attempt(task);
      throw error;
    };
    return { value: await attempt(task).catch(again) };
  } catch (error) {
    const isOfCode = error instanceof IndexwrightError && !(error instanceof LedgerError);
    const { status, message, particulars } = isOfCode
      ? new Problem(409, "The server's code cannot replay this from the ledger.", { inside: error.message })
      : problemOf(error);
    return { refusal: [status, message, particulars] };
  }
}
