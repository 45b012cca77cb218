import { formatDay, type Index, type OpeningState, parseDay, type PluginUse } from "@indexwright/core";
import type { Writer } from "../chain/writer.js";
import type { Change } from "../inputs/changes.js";
import {
  type ByRole,
  changedCode,
  type CodeIdentity,
  digestsOf,
  type PluginCode,
  storeCode,
} from "./code.js";
import { asStored, differences } from "./compare.js";

/** An index, with what the ledger has to know of where it comes from. */
export interface VersionedIndex<Source = unknown> {
  readonly index: Index;
  /** Of the engine and of each plugin, by name. When one changes, the published days are checked again. */
  readonly versions: Readonly<Record<string, string>>;
  /** Of each plugin, to be stored. When it changes, the published days are checked again too. */
  readonly code?: ByRole<PluginCode>;
  /** Why the method changes, by the date of each change that says. */
  readonly reasons?: Readonly<Record<string, string>>;
  /** Plain JSON, from which an `IndexLoader` makes the index again. */
  readonly source: Source;
}

/** Makes an index again from its recorded source, with the code that is installed now. */
export interface IndexLoader<Source = unknown> {
  (source: Source): Promise<VersionedIndex<Source>>;
  /** The same with code that the ledger stores. Without it none is run, as a ledger may come from a stranger. */
  readonly stored?: (source: Source, code: ByRole<PluginCode>) => Promise<VersionedIndex<Source>>;
}

/** The body of a `method` entry. */
export interface MethodRecord<Source = unknown> extends CodeIdentity {
  readonly source: Source;
  readonly series: readonly string[];
  /** The plugins' ids, the start or the opening state, and the parameters with their defaults filled in. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** The parameters from each change of method on, by its date. */
  readonly changes: Readonly<Record<string, unknown>>;
  /** The id of the plugin that takes over, by the date of each change that names one. */
  readonly plugins?: Readonly<Record<string, string>>;
  readonly reasons?: VersionedIndex["reasons"];
  /** The names of the corrections that the code had. The first release, which had none, leaves it out. */
  readonly corrections?: readonly string[];
}

function describeUse(use: PluginUse | undefined): { plugin: string; params: unknown } | undefined {
  return use && { plugin: use.plugin.id, params: use.plugin.params.parse(use.params ?? {}) };
}

/** The opening state that a method records, if it has one. */
export function openingOf({ settings }: MethodRecord): OpeningState | undefined {
  const stored = settings.openingState as (Omit<OpeningState, "day"> & { date: string }) | undefined;
  return stored && { day: parseDay(stored.date), books: stored.books };
}

export function methodRecord({ index, versions, code, reasons, source }: VersionedIndex): MethodRecord {
  const { start, opening, selector, weighter, maintainer, calculator } = index.config;
  const plugins = index.methods.flatMap(({ from, plugin, handover }) =>
    handover ? [[formatDay(from), plugin!] as const] : [],
  );
  return asStored({
    versions,
    code: digestsOf(code),
    series: index.series.map(({ name }) => name),
    settings: {
      ...describeUse(index.config),
      start: start === undefined ? undefined : formatDay(start),
      openingState: opening && {
        date: formatDay(opening.day),
        books: opening.books,
        selection: opening.selection,
      },
      selector: describeUse(selector),
      weighter: describeUse(weighter),
      maintainer: describeUse(maintainer),
      calculator: describeUse(calculator),
    },
    changes: Object.fromEntries(index.methods.slice(1).map(({ from, params }) => [formatDay(from), params])),
    plugins: plugins.length > 0 ? Object.fromEntries(plugins) : undefined,
    reasons,
    corrections: index.corrections?.map(({ name }) => name),
    source,
  });
}

export function changedMethod(before: MethodRecord, after: MethodRecord): Change[] {
  const always = [
    ...differences(before.series, after.series, "series"),
    ...differences(before.settings, after.settings),
  ];
  const dated = Object.keys({ ...before.changes, ...after.changes }).flatMap((date) =>
    [
      ...differences(before.changes[date], after.changes[date], `changes[${date}]`),
      ...differences(before.plugins?.[date], after.plugins?.[date], `changes[${date}].plugin`),
    ].map((description) => ({
      from: parseDay(date),
      description,
    })),
  );
  const ofMethod = [...always.map((description) => ({ from: -Infinity, description })), ...dated];
  const ofCode = changedCode(before, after);
  if (after.corrections?.some((name) => !before.corrections?.includes(name)))
    ofCode.push({
      from: -Infinity,
      description: "the code is of a later release",
      of: "code",
      isQuiet: true,
    });
  return [...ofCode, ...ofMethod.map((change): Change => ({ ...change, of: "method" }))];
}

export function isSameMethod(a: MethodRecord, b: MethodRecord): boolean {
  return differences(a, b).next().done === true;
}

/** Records a method with its code, unless it is the index's last. Returns its entry. */
export async function storeMethod(
  writer: Writer,
  index: string,
  method: MethodRecord,
  code?: ByRole<PluginCode>,
): Promise<number> {
  const last = await writer.last<MethodRecord>({ kind: "method", subject: index });
  if (last && isSameMethod(last.body, method)) return last.entry;
  await storeCode(writer, code);
  // The first release would take a change of plugin for one of parameters.
  return writer.append({
    kind: "method",
    subject: index,
    body: method,
    ...(method.plugins && { format: 2 }),
  });
}
