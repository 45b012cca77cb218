import { z } from "zod";
import { didYouMean } from "../names.js";

type Path = readonly (string | number)[];

/** What is wrong with one value of a config. */
export interface ConfigIssue {
  readonly path: Path;
  readonly message: string;
  /** The error behind it, if there is one. */
  readonly cause?: unknown;
}

function unknownKey(path: Path, key: string, known: readonly string[]): ConfigIssue {
  return { path: [...path, key], message: `Unknown key. ${didYouMean(key, known, '"')}`.trimEnd() };
}

/** A mistyped parameter must never fall back to its default, even if the plugin's author forgot to be strict. */
function unknownKeys(schema: z.core.$ZodType, value: unknown, path: Path): ConfigIssue[] {
  if (typeof value !== "object" || value === null) return [];
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ("innerType" in def) return unknownKeys(def.innerType, value, path);
  if (def.type === "pipe") return unknownKeys(def.in, value, path);
  if (def.type === "union") {
    const fits = def.options.filter((option) => z.safeParse(option, value).success);
    const tried = fits.length > 0 ? fits : def.options.filter((option) => option instanceof z.ZodObject);
    const found = tried.map((option) => unknownKeys(option, value, path));
    return found.sort((a, b) => a.length - b.length)[0] ?? [];
  }
  if (Array.isArray(value)) {
    return def.type === "array"
      ? value.flatMap((item, at) => unknownKeys(def.element, item, [...path, at]))
      : [];
  }
  return Object.entries(value).flatMap(([key, inner]) => {
    if (def.type === "record") return unknownKeys(def.valueType, inner, [...path, key]);
    if (def.type !== "object") return [];
    if (Object.hasOwn(def.shape, key)) return unknownKeys(def.shape[key]!, inner, [...path, key]);
    const isOpen = def.catchall && !(def.catchall instanceof z.ZodNever);
    return isOpen ? [] : unknownKey(path, key, Object.keys(def.shape));
  });
}

const KINDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "keys with values",
  record: "keys with values",
};

function shown(input: unknown): string {
  if (typeof input === "string") return `the text ${JSON.stringify(input.slice(0, 60))}`;
  if (typeof input === "number" || typeof input === "boolean") return String(input);
  return input === null ? "a blank" : KINDS[Array.isArray(input) ? "array" : "object"]!;
}

/** In the words of someone who writes YAML. A schema's own message comes first, and zod's last. */
const wording: z.core.$ZodErrorMap = (issue) => {
  const { code, input } = issue;
  if (input === undefined) return "This key is needed.";
  if (code === "invalid_value")
    return `Expected ${issue.values.map(String).join(" or ")}, not ${shown(input)}.`;
  if (code !== "invalid_type") return undefined;
  const hint = issue.expected === "string" && typeof input !== "object" ? " Put it in quotes." : "";
  return `Expected ${KINDS[issue.expected] ?? issue.expected}, not ${shown(input)}.${hint}`;
};

function flatten(issue: z.core.$ZodIssue, above: Path): ConfigIssue[] {
  const path = [...above, ...issue.path.map((part) => (typeof part === "number" ? part : String(part)))];
  if (issue.code === "unrecognized_keys") return issue.keys.map((key) => unknownKey(path, key, []));
  // Where only one of a union's forms is of the value's kind, that is the one that was meant.
  const meant = (issue.code === "invalid_union" ? issue.errors : []).filter((errors) =>
    errors.every((error) => error.path.length > 0 || error.code === "unrecognized_keys"),
  );
  if (meant.length === 1) return meant[0]!.flatMap((inner) => flatten(inner, path));
  return [{ path, message: issue.message.replace(/(?<![.?!])$/, ".") }];
}

/** Every issue that a schema finds in a value. An unknown key's issue suggests the nearest known one. */
export function configIssues(schema: z.ZodType, value: unknown): ConfigIssue[] {
  const unknown = unknownKeys(schema, value, []);
  const reported = new Set(unknown.map(({ path }) => JSON.stringify(path)));
  const others = (schema.safeParse(value, { error: wording }).error?.issues ?? []).flatMap((issue) =>
    flatten(issue, []),
  );
  return [...unknown, ...others.filter(({ path }) => !reported.has(JSON.stringify(path)))];
}
