import { createHash, timingSafeEqual } from "node:crypto";
import { readFile } from "node:fs/promises";
import { IndexwrightError } from "@indexwright/core";
import { parseDocument } from "yaml";
import { z } from "zod";

/** What a client may read. */
export interface Grant {
  /** Its own among the grants, and no secret. */
  readonly name: string;
  readonly levelsOnly: boolean;
  /** An operator's: it also sees what names files, servers or any index. */
  readonly isUnlimited: boolean;
  readonly allows: (index: string) => boolean;
}

export const EVERYTHING: Grant = { name: "", levelsOnly: false, isUnlimited: true, allows: () => true };
export const NOTHING: Grant = { name: "-", levelsOnly: true, isUnlimited: false, allows: () => false };

/** Gives a token's grant. */
export type Tokens = (token: string) => Grant | undefined;

// Every message is our own, as the libraries' would quote the file. An unknown key may be a limit that was mistyped.
const entry = z.strictObject(
  {
    token: z
      .string("Give a token, as text.")
      .regex(/^[\w.~+/=-]{16,256}$/, "Give a token of 16 to 256 letters, digits or . _ ~ + / = -"),
    indices: z.array(z.string("Give each index as text."), "Give indices as a list.").optional(),
    levelsOnly: z.boolean("Give levelsOnly as true or false.").default(false),
  },
  "Use the keys token, indices and levelsOnly, and no other.",
);
const LIST = 'Give a list under "tokens", with one entry at least, and no other key.';
const schema = z.strictObject({ tokens: z.array(entry, LIST).min(1, LIST) }, LIST);

const digestOf = (token: string): Buffer => createHash("sha256").update(token).digest();

function entriesIn(text: string, file: string): z.infer<typeof entry>[] {
  const refuse = (problem: string, remedy: string, row?: number): never => {
    throw new IndexwrightError("config", problem, remedy, { file, row });
  };
  const document = parseDocument(text, { logLevel: "error" });
  const [fault] = document.errors;
  if (fault) refuse("It is not YAML or JSON.", "Correct it.", fault.linePos?.[0].line);
  let value: unknown;
  try {
    value = document.toJS();
  } catch {
    refuse("It has an alias that cannot be resolved.", "Put text that begins with * in quotes.");
  }
  const { data, error } = schema.safeParse(value);
  if (!data) {
    const { path, message } = error.issues[0]!;
    return refuse(
      typeof path[1] === "number" ? `Entry ${path[1] + 1} is not valid.` : "It is no token file.",
      message,
    );
  }
  const tokens = data.tokens.map(({ token }) => token);
  const repeated = tokens.findIndex((token, at) => tokens.indexOf(token) < at);
  if (repeated >= 0) refuse(`Entry ${repeated + 1} repeats an earlier token.`, "Give each entry its own.");
  return data.tokens;
}

export async function readTokens(file: string): Promise<Tokens> {
  const known = entriesIn(await readFile(file, "utf8"), file).map(({ token, indices, levelsOnly }, at) => {
    const grant: Grant = {
      name: `token ${at + 1}`,
      levelsOnly,
      isUnlimited: !indices && !levelsOnly,
      allows: (index) => indices?.includes(index) ?? true,
    };
    return { digest: digestOf(token), grant };
  });
  // Digests have one length, and all are compared, so the time tells nothing of any token.
  return (token) => {
    const given = digestOf(token);
    return known.filter(({ digest }) => timingSafeEqual(digest, given))[0]?.grant;
  };
}
