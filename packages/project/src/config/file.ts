import { isUtf8 } from "node:buffer";
import { createReadStream, existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { IndexwrightError } from "@indexwright/core";
import { LIMITS } from "./document.js";

export const CONFIG_NAMES: readonly string[] = ["indexwright.yaml", "indexwright.yml", "indexwright.json"];

/** The config in a folder, if it has one. */
export function configIn(folder: string): string | undefined {
  const found = CONFIG_NAMES.map((name) => join(folder, name)).filter((file) => existsSync(file));
  if (found.length <= 1) return found[0];
  const problem = `There is more than one config: ${found.join(" and ")}.`;
  throw new IndexwrightError("config", problem, "Name the one to use.");
}

/** The config that a call names, as a file or a folder. By default the one in the working folder. */
export function findConfig(given = "."): string {
  // The message below would quote its password.
  if (given.includes("://"))
    throw new IndexwrightError(
      "config",
      "A URL is in the place of the config.",
      "Put --ledger before it, or --queue.",
    );
  const stats = statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new IndexwrightError("config", `There is no config ${given}.`, "Check the path.");
  const file = stats.isDirectory() ? configIn(given) : given;
  if (file !== undefined) return file;
  throw new IndexwrightError(
    "config",
    `There is no indexwright.yaml or indexwright.json in ${given === "." ? "the working folder" : given}.`,
    'Name a config, or let "indexwright demo" write one to start from.',
  );
}

/** As the YAML standard has it: a byte-order mark tells, or else the zero byte of an ASCII character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

/** Text copied from a web page has no-break spaces, which YAML takes for neither indentation nor a gap. */
function withPlainSpacing(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/(?<=^|[:,-])[ \u00a0]+/gm, (spaces) => " ".repeat(spaces.length));
}

export async function readConfigText(file: string): Promise<string> {
  const bytes = await buffer(createReadStream(file, { end: LIMITS.bytes }));
  if (bytes.length > LIMITS.bytes) {
    const problem = `It is larger than ${LIMITS.bytes} bytes, the limit for a config.`;
    throw new IndexwrightError("config", problem, "Check that it is one, or split it.", { file });
  }
  const encoding = encodingOf(bytes);
  const text = withPlainSpacing(new TextDecoder(encoding).decode(bytes));
  if (encoding !== "utf-8" || isUtf8(bytes)) return text;
  // A legacy code page cannot be told from a few characters. In a comment it does no harm.
  const line = text.split("\n").findIndex((each) => each.replace(/(^|\s)#.*/, "").includes("\ufffd"));
  if (line < 0) return text;
  throw new IndexwrightError("config", "It is not UTF-8 or UTF-16 text.", "Save it as UTF-8.", {
    file: `${file} line ${line + 1}`,
  });
}
