import { dirname, resolve } from "node:path";
import { type Day, IndexwrightError, parseDay, tryParseDay } from "@indexwright/core";
import { type ConfigIssue, configIssues } from "@indexwright/core/host";
import type { Formats } from "@indexwright/market-data";
import { tableNameOf } from "./table-name.js";
import { hostIn, type PluginHome } from "../plugins/packages.js";
import { type ConfigDocument, parseConfig } from "./document.js";
import { findConfig, readConfigText } from "./file.js";
import { expandGrids, type SingleEntry } from "./grid.js";
import { findIssues, withoutBlanks } from "./issues.js";
import { configSchema, type ConfigValues } from "./schema.js";

/** What a call says about the project. Its paths are relative to the working folder, and override the config's. */
export interface ProjectFlags {
  readonly config?: string;
  readonly data?: string;
  readonly out?: string;
  readonly to?: string;
  /** The folder of the package that plugins come with. */
  readonly host?: string;
}

/** A config that has no errors, with the flags applied. `folder`, `data` and `out` are absolute. */
export interface Config extends Omit<ConfigValues, "to" | "indices">, PluginHome {
  /** With each grid's variants in the place of its entry. */
  readonly indices: readonly SingleEntry[];
  /** As the call named it, for messages. */
  readonly file: string;
  readonly to?: Day;
  /** The part of the config's `formats` that is about the files of opening states. `formats` has the dataset's. */
  readonly openingFormats: Formats;
}

/** The day that a flag such as `--to` gives. */
export function flagDay(flag: string, text: string): Day {
  const day = tryParseDay(text);
  if (day !== undefined) return day;
  throw new IndexwrightError("config", `${flag} "${text}" is not a date.`, "Write it as YYYY-MM-DD.");
}

const ISSUES_SHOWN = 100;

function pathText(path: ConfigIssue["path"]): string {
  const parts = path.map((part) => (typeof part === "number" ? `[${part}]` : `.${part}`));
  return parts.join("").replace(/^\./, "") || "the config";
}

function refusal(file: string, document: ConfigDocument, issues: readonly ConfigIssue[]): IndexwrightError {
  const lines = issues
    .slice(0, ISSUES_SHOWN)
    .map((issue) => ({ ...issue, line: document.lineOf(issue.path) }))
    .sort((a, b) => a.line - b.line)
    .map(({ line, path, message }) => `\n  line ${line}, ${pathText(path)}: ${message}`);
  if (issues.length > ISSUES_SHOWN) lines.push(`\n  and ${issues.length - ISSUES_SHOWN} more.`);
  const problem = `${file} has ${issues.length === 1 ? "an error" : `${issues.length} errors`}:${lines.join("")}`;
  return new IndexwrightError("config", problem, "", {}, { cause: issues.find(({ cause }) => cause)?.cause });
}

function splitFormats({ formats = {}, indices }: ConfigValues): Pick<Config, "formats" | "openingFormats"> {
  const paths = indices.flatMap(({ openingState }) => [
    openingState?.shares,
    openingState?.selection,
    openingState?.dividends,
  ]);
  const names = paths.filter((path) => path !== undefined).map(tableNameOf);
  const part = (ofOpening: boolean): Formats =>
    Object.fromEntries(Object.entries(formats).filter(([name]) => names.includes(name) === ofOpening));
  return { formats: part(false), openingFormats: part(true) };
}

/** Reads a config and refuses it with all its errors at once. It loads the plugins, to check their parameters. */
export function readConfig(flags: ProjectFlags = {}): Promise<Config> {
  return read(flags, true);
}

/** For work on a ledger, which can do without the config's plugins. If one is at fault, the config has no indices. */
export function readArchiveConfig(flags: ProjectFlags): Promise<Config> {
  return read(flags, true).catch(() => readSettings(flags));
}

/** The config without its indices, so that no plugin is loaded. */
export function readSettings(flags: ProjectFlags): Promise<Config> {
  return read(flags, false);
}

async function read(flags: ProjectFlags, withIndices: boolean): Promise<Config> {
  const file = findConfig(flags.config);
  const folder = dirname(resolve(file));
  const home = { folder, host: hostIn(flags.host) };
  const document = parseConfig(await readConfigText(file), file);
  const value = withoutBlanks(document.value);
  const issues = withIndices ? await findIssues(value, home) : configIssues(configSchema, value);
  if (issues.length > 0) throw refusal(file, document, issues);
  const values = configSchema.parse(value);
  const { data, out, to } = values;
  const config = {
    ...values,
    ...splitFormats(values),
    ...home,
    indices: withIndices ? await expandGrids(values.indices, home) : [],
    file,
    data: resolve(folder, data),
    out: resolve(folder, out),
    to: to === undefined ? undefined : parseDay(to),
  };
  return overridden(config, flags);
}

export function overridden(config: Config, { data, out, to }: ProjectFlags): Config {
  return {
    ...config,
    ...(data !== undefined && { data: resolve(data) }),
    ...(out !== undefined && { out: resolve(out) }),
    ...(to !== undefined && { to: flagDay("--to", to) }),
  };
}
