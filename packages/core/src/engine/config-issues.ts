import { z } from "zod";
import { nearest } from "../errors.js";

/** What is wrong with one value of a config. */
export interface ConfigIssue {
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** The error behind it, if there is one. */
  readonly cause?: unknown;
}

function keysAt(schema: z.ZodType, path: readonly PropertyKey[]): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return keysAt(schema.unwrap() as z.ZodType, path);
  }
  if (schema instanceof z.ZodPipe) return keysAt(schema.in as z.ZodType, path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element as z.ZodType, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  const inner = schema.shape[String(path[0])] as z.ZodType | undefined;
  return path.length > 0 && inner ? keysAt(inner, path.slice(1)) : Object.keys(schema.shape);
}

/** Every issue that a schema finds in a value. An unknown key's issue suggests the nearest known one. */
export function configIssues(schema: z.ZodType, value: unknown): ConfigIssue[] {
  // A mistyped parameter must never fall back to its default, even if the plugin's author forgot to be strict.
  const strict = schema instanceof z.ZodObject && !schema.def.catchall ? schema.strict() : schema;
  return (strict.safeParse(value).error?.issues ?? []).flatMap((issue) => {
    const path = issue.path.map((part) => (typeof part === "number" ? part : String(part)));
    if (issue.code !== "unrecognized_keys") return [{ path, message: issue.message }];
    return issue.keys.map((key) => {
      const similar = nearest(key, keysAt(schema, path));
      return { path: [...path, key], message: `Unknown key.${similar ? ` Did you mean "${similar}"?` : ""}` };
    });
  });
}
