import { IndexwrightError } from "@indexwright/core";
import type { ConfigIssue } from "@indexwright/core/host";
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Scalar } from "yaml";

type Path = ConfigIssue["path"];

/** docs/config.md states these. */
export const LIMITS = { bytes: 1_000_000, nesting: 32, aliases: 1000, values: 1_000_000 } as const;

/** A config's values, not yet checked. */
export interface ConfigDocument {
  readonly value: unknown;
  /** The line of a value, or of the nearest thing around it if it is absent. */
  lineOf(path: Path): number;
}

/** Names and exact figures are text, however much they look like numbers. So is anything like 0005. */
function staysText({ source = "" }: Scalar, [section, , key, ...below]: Path): boolean {
  const isExact = section === "indices" && (key === "openingState" || (key === "id" && below.length === 0));
  return isExact || section === "data" || section === "out" || /^[+-]?0[\dxo]/.test(source);
}

class Reader {
  readonly #lines = new LineCounter();
  readonly #document: Document.Parsed;
  #values = 0;

  constructor(
    readonly text: string,
    readonly file: string,
  ) {
    // The library's own search for repeated keys takes quadratic time.
    const options = { schema: "core", merge: true, uniqueKeys: false, prettyErrors: false } as const;
    this.#document = parseDocument(text, { ...options, lineCounter: this.#lines, logLevel: "error" });
  }

  read(): unknown {
    const { errors, warnings, contents } = this.#document;
    const [fault] = [...errors, ...warnings];
    if (fault?.code === "RESOURCE_EXHAUSTION") throw this.#tooDeep();
    if (fault) {
      const whole = this.text.split("\n")[this.#lines.linePos(fault.pos[0]).line - 1]!;
      // A ledger's URL can hold a password.
      const line = whole
        .replace(/:\/\/.*/, "://…")
        .trim()
        .slice(0, 60);
      const remedy = fault.message.includes("reserved character @")
        ? "Put the value in quotes."
        : "Correct the YAML or JSON there.";
      throw this.#fault(
        `${fault.message.replace(/\.$/, "")}${line && `, in "${line}"`}.`,
        remedy,
        fault.pos[0],
      );
    }
    this.#settle(contents, []);
    const value = this.#expand();
    this.#measure(value, 0);
    return value;
  }

  lineOf(path: Path): number {
    const parent = this.#document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : this.#document.getIn(path, true);
    if (isNode(node) && node.range) return this.#lines.linePos(node.range[0]).line;
    return path.length > 0 ? this.lineOf(path.slice(0, -1)) : 1;
  }

  /** Refuses repeated keys, and turns back into text what only looks like a number. */
  #settle(node: unknown, path: Path): void {
    if (path.length > LIMITS.nesting) throw this.#tooDeep();
    if (isScalar(node) && typeof node.value === "number" && staysText(node, path)) node.value = node.source;
    if (isSeq(node)) node.items.forEach((item, at) => this.#settle(item, [...path, at]));
    if (!isMap(node)) return;
    const seen = new Set<string>();
    for (const { key, value } of node.items) {
      if (!isScalar(key)) throw this.#fault("A key is not plain text.", "Put it in quotes.", node.range?.[0]);
      const name = key.source ?? "";
      if (seen.has(name)) throw this.#fault(`The key "${name}" is given twice.`, "Keep one.", key.range?.[0]);
      seen.add(name);
      if (typeof key.value === "number") key.value = name;
      this.#settle(value, [...path, name]);
    }
  }

  #expand(): unknown {
    try {
      return this.#document.toJS({ maxAliasCount: LIMITS.aliases });
    } catch (error) {
      const { message } = error as Error;
      if (!message.includes("alias count")) throw this.#fault(`${message}.`, "Correct the YAML.");
      throw this.#fault(`Its aliases repeat a value more than ${LIMITS.aliases} times.`, "Use fewer.");
    }
  }

  /** Aliases can make a value deeper or larger than its text, or endless. */
  #measure(value: unknown, depth: number): void {
    if (depth > LIMITS.nesting) throw this.#tooDeep();
    if (++this.#values > LIMITS.values) {
      throw this.#fault(`Its aliases expand to more than ${LIMITS.values} values.`, "Use fewer.");
    }
    if (typeof value !== "object" || value === null) return;
    for (const inner of Object.values(value)) this.#measure(inner, depth + 1);
  }

  #tooDeep(): IndexwrightError {
    return this.#fault(`It is nested more than ${LIMITS.nesting} levels deep.`, "Check that it is a config.");
  }

  #fault(problem: string, remedy: string, offset?: number): IndexwrightError {
    const line = offset === undefined ? "" : ` line ${this.#lines.linePos(offset).line}`;
    return new IndexwrightError("config", problem, remedy, { file: this.file + line });
  }
}

/** Parses YAML, of which JSON is a part. `file` is the name for messages. */
export function parseConfig(text: string, file: string): ConfigDocument {
  const reader = new Reader(text, file);
  return { value: reader.read(), lineOf: (path) => reader.lineOf(path) };
}
