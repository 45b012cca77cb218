import type { HistoryEvent, Stoppage, Verification } from "@indexwright/ledger";
import type { Intraday } from "@indexwright/ledger/live";
import { type Check, check } from "./check.js";
import { compare, type CompareOptions, type Comparison } from "./compare.js";
import { archiveConfig } from "./config/archive.js";
import { type Config, readConfig } from "./config/config.js";
import { explain, type ExplainOptions, type Explanation } from "./explain.js";
import type { ProjectOptions } from "./options.js";
import type { Export, ExportOptions } from "./production/export.js";
import type { Site } from "./production/ledger.js";
import type { Publishing, PublishOptions } from "./production/publish.js";
import type { RestateOptions, Restating } from "./production/restate.js";
import type { Withdrawing, WithdrawOptions } from "./production/withdraw.js";
import type { ReportOptions } from "./report/write.js";
import { type Run, run, type RunOptions } from "./run/run.js";

/** What can be done with a ledger alone. */
export interface Archive {
  /** Checks the chain and recalculates every day. `anchor` is a hash, noted earlier, that the ledger must still have. */
  verify(options?: { readonly anchor?: string }): Promise<Verification>;
  /** What is held, refused or waiting, and why, as the last `publish` left it. */
  stoppages(): Promise<Stoppage[]>;
  /** Writes the result files and the licensees' files. */
  export(options?: ExportOptions): Promise<Export>;
  /** An index's corrections, withdrawals, overrides and changes of method, oldest first. `asOf` is as for `export`. */
  history(options: { readonly index: string; readonly asOf?: string }): Promise<HistoryEvent[]>;
  /** Takes published days back, for the indices that read them too. */
  withdraw(options: WithdrawOptions): Promise<Withdrawing>;
  /** Writes the report of what was published, and gives its path. */
  reportPublished(options?: ReportOptions): Promise<string>;
  /** What turns the ticks of a day, by default the first that is not published, into intraday levels. */
  live(options?: { readonly date?: string }): Promise<Intraday>;
}

/** A config with its plugins, data and ledger. Each call reads the data afresh, and leaves nothing open. */
export interface Project extends Archive {
  /** Calculates the indices and writes the result files. */
  run(options?: RunOptions): Promise<Run>;
  /** Why a level moved, or why a security is in or out. */
  explain(options: ExplainOptions): Promise<Explanation>;
  /** What one index, version or method does differently from another. */
  compare(options: CompareOptions): Promise<Comparison>;
  /** Finds faults in the data without calculating. */
  check(): Promise<Check>;
  /** Calculates the indices, writes their report, and gives its path. */
  report(options?: ReportOptions): Promise<string>;
  /** Does both from one calculation. */
  runAndReport(options?: ReportOptions): Promise<Run & { readonly report: string }>;
  /** Records the days that are not yet published in the ledger, which it makes if there is none. */
  publish(options?: PublishOptions): Promise<Publishing>;
  /** Corrects published days after a change of data or method. */
  restate(options: RestateOptions): Promise<Restating>;
}

// The ledger and the report are imported on use, as loading code is a good part of a run's cost.

async function siteOf(config: Config | undefined, options: ProjectOptions): Promise<Site> {
  return (await import("./production/ledger.js")).siteOf(config, options);
}

function archiveAt(site: () => Promise<Site>): Archive {
  return {
    verify: async ({ anchor } = {}) => (await import("./production/read.js")).verify(await site(), anchor),
    stoppages: async () => (await import("./production/read.js")).stoppages(await site()),
    export: async (given = {}) => (await import("./production/export.js")).exportFiles(await site(), given),
    history: async ({ index, asOf }) =>
      (await import("./production/read.js")).history(await site(), index, asOf),
    withdraw: async (given) => (await import("./production/withdraw.js")).withdraw(await site(), given),
    reportPublished: async (given = {}) =>
      (await import("./report/published.js")).reportPublished(await site(), given),
    live: async ({ date } = {}) => (await import("./production/read.js")).live(await site(), date),
  };
}

/**
 * Reads a config, given as its file or its folder, and loads its plugins, whose code runs with your rights.
 *
 * @example
 * ```ts
 * const project = await openProject("indexwright.yaml");
 * const { summaries } = await project.run();
 * ```
 */
export async function openProject(path = ".", options: ProjectOptions = {}): Promise<Project> {
  const config = await readConfig({ config: path, data: options.data, host: options.host });
  const site = (): Promise<Site> => siteOf(config, options);
  return {
    ...archiveAt(site),
    run: (given = {}) => run(config, given, options),
    explain: (given) => explain(config, given, options),
    compare: (given) => compare(config, given, options),
    check: () => check(config),
    report: async (given = {}) => (await import("./report/calculated.js")).report(config, given, options),
    runAndReport: async (given = {}) =>
      (await import("./report/calculated.js")).runAndReport(config, given, options),
    publish: async (given = {}) =>
      (await import("./production/publish.js")).publish(config, await site(), given),
    restate: async (given) => (await import("./production/restate.js")).restate(config, await site(), given),
  };
}

/** As `openProject`, but it does without the plugins and, given the option `ledger`, without a config, as an auditor may have neither. */
export async function openArchive(path?: string, options: ProjectOptions = {}): Promise<Archive> {
  const config = await archiveConfig(path, options);
  return archiveAt(() => siteOf(config, options));
}
