import { gunzipSync, gzipSync } from "node:zlib";
import { tryParseDay } from "@indexwright/core";
import { sha256 } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import type { Writer } from "../chain/writer.js";
import { damaged } from "../database/connection.js";
import type { Change } from "../inputs/changes.js";
import { differences } from "./compare.js";

/** A plugin's code. The ledger stores it and gives it back, and never looks into it. */
export interface PluginCode {
  readonly name: string;
  readonly version: string;
  /** All that the plugin loads, as one text. */
  readonly content: string;
}

export interface CodeDigest extends Omit<PluginCode, "content"> {
  /** Of the content, and the subject of the `code` entry that has it. */
  readonly sha256: string;
}

/** By each plugin's role in an index: `plugin`, the stage that it replaces, or the date on which it takes over. */
export type ByRole<Value> = Readonly<Record<string, Value>>;

/** What tells one code from another. */
export interface CodeIdentity {
  /** Of the engine and of each plugin, by name. When one changes, the published days are checked again. */
  readonly versions: Readonly<Record<string, string>>;
  /** The same holds for these. The first release recorded none. */
  readonly code?: ByRole<CodeDigest>;
}

/** Thousands of indices can share a plugin. */
const hashes = new WeakMap<PluginCode, string>();

function hashOf(code: PluginCode): string {
  if (!hashes.has(code)) hashes.set(code, sha256(code.content));
  return hashes.get(code)!;
}

export function digestsOf(code: ByRole<PluginCode> | undefined): ByRole<CodeDigest> | undefined {
  const digests = Object.entries(code ?? {}).map(
    ([role, each]) => [role, { name: each.name, version: each.version, sha256: hashOf(each) }] as const,
  );
  return code && Object.fromEntries(digests);
}

/** Stores what the ledger does not have yet, for this index or another. */
export async function storeCode(writer: Writer, code: ByRole<PluginCode> = {}): Promise<void> {
  for (const each of Object.values(code)) {
    const [{ name, version, content }, subject] = [each, hashOf(each)];
    if ((await writer.select("entry", { kind: "code", subject })).length > 0) continue;
    await writer.append({ kind: "code", subject, body: { name, version }, data: gzipSync(content) });
  }
}

export async function readCode(reader: Reader, digests: ByRole<CodeDigest>): Promise<ByRole<PluginCode>> {
  const code: [string, PluginCode][] = [];
  for (const [role, { name, version, sha256: subject }] of Object.entries(digests)) {
    const entry = await reader.last({ kind: "code", subject });
    const content = entry && gunzipSync(entry.data).toString();
    if (content === undefined || sha256(content) !== subject)
      throw damaged(`It does not have the code of ${name} ${version} that it names.`);
    code.push([role, { name, version, content }]);
  }
  return Object.fromEntries(code);
}

function describeRole(role: string, before?: CodeDigest, after?: CodeDigest): string {
  const isSameRelease = before?.name === after?.name && before?.version === after?.version;
  if (isSameRelease) return `a file of ${after!.name} has changed, without a new version`;
  const [was, is] = [before, after].map((each) => (each ? `${each.name} ${each.version}` : "absent"));
  return `the ${tryParseDay(role) === undefined ? role : `plugin from ${role}`} was ${was}, is now ${is}`;
}

/** What the first release did not record is a quiet change: it may be the same, and has to be checked. */
export function changedCode(before: CodeIdentity, after: CodeIdentity): Change[] {
  const change = (description: string, from = -Infinity): Change => ({ from, description, of: "code" });
  const isFirstRecord = !before.code && after.code !== undefined;
  const known = Object.entries(after.versions).filter(([name]) => !isFirstRecord || name in before.versions);
  const changes = [...differences(before.versions, Object.fromEntries(known), "versions")].map((each) =>
    change(each),
  );
  if (isFirstRecord) return [...changes, { ...change("the code is now recorded"), isQuiet: true }];
  if (!before.code || !after.code) return changes;
  for (const role of Object.keys({ ...before.code, ...after.code })) {
    const [was, is] = [before.code[role], after.code[role]];
    const from = tryParseDay(role);
    const { name } = (was ?? is)!;
    const isTold = from === undefined && before.versions[name] !== after.versions[name];
    if (was?.sha256 !== is?.sha256 && !isTold) changes.push(change(describeRole(role, was, is), from));
  }
  return changes;
}
