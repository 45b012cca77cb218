import { isAbsolute } from "node:path";
import { type Token, tokenizer, tokTypes } from "acorn";

/** What a script's text says about the files that it loads. */
export interface References {
  readonly imports: string[];
  readonly requires: string[];
  /** Other texts that may be paths, if the script looks for files beside itself. */
  readonly paths: string[];
  /** The fixed beginnings of paths that it puts together, such as `./rules/`. */
  readonly prefixes: string[];
  /** What may be a folder, as in `join(here, "rules", name)`. An empty one is its own. */
  readonly folders: string[];
  /** Whether it lists a folder, and so may load files that it does not name. */
  readonly lists: boolean;
}

type Valued = Token & { readonly value?: unknown };

/** Without the quotes of templates, so that one without a placeholder reads as a string. */
function tokensOf(text: string): Valued[] {
  const tokens: Valued[] = [];
  try {
    for (const token of tokenizer(text, { ecmaVersion: "latest", allowHashBang: true }))
      if (token.type !== tokTypes.backQuote) tokens.push(token);
  } catch {
    // A file that is named and never run need not be a valid script.
  }
  return tokens;
}

const isText = (token: Valued | undefined): token is Token & { value: string } =>
  (token?.type === tokTypes.string || token?.type === tokTypes.template) && typeof token.value === "string";
const wordOf = (token: Valued | undefined): unknown =>
  isText(token) ? undefined : (token?.value ?? token?.type.label);

const MAKES_PATH: readonly unknown[] = ["join", "resolve", "URL", "readdir", "readdirSync"];
const LOOKS_AROUND = ["__dirname", "__filename", "readFile", "readFileSync"];

export function referencesIn(text: string): References {
  const tokens = tokensOf(text);
  const words = tokens.map(wordOf);
  const lists = words.includes("readdir") || words.includes("readdirSync");
  const found: References = { imports: [], requires: [], paths: [], prefixes: [], folders: [], lists };
  const makesRequire = words.includes("createRequire");
  let looksAround = LOOKS_AROUND.some((word) => words.includes(word));
  /** The open calls, innermost last. */
  const calls: { readonly name: unknown; hasText?: boolean }[] = [];
  for (const [at, token] of tokens.entries()) {
    const [owner, before, word, after, afterNext] = [-4, -1, 0, 1, 2].map((step) => words[at + step]);
    if (word === "(") calls.push({ name: before });
    if (word === ")") calls.pop();
    const isWhole = isText(tokens[at + 2]) && [")", ","].includes(words[at + 3] as string);
    if ((word === "import" || word === "require") && after === "(" && !isWhole) looksAround = true;
    if (word === "import" && afterNext === "meta") looksAround = true;
    if (!isText(token) || token.value === "") continue;

    const { value } = token;
    const call = calls.at(-1);
    const isFirstOfPath = call !== undefined && MAKES_PATH.includes(call.name) && !call.hasText;
    if (call) call.hasText = true;
    // `require.resolve` and `import.meta.resolve` find a file as those do.
    const loader = before !== "(" ? undefined : call?.name === "resolve" ? owner : call?.name;
    if (after === "+" || after === "${" || (value.endsWith("/") && loader !== "require"))
      found.prefixes.push(isFirstOfPath && !/^\.{0,2}\//.test(value) ? `./${value}` : value);
    else if (before === "from" || before === "import" || loader === "import") found.imports.push(value);
    else {
      // Its `require` can have any name. But an absolute path in another call, such as /dev/stderr, is no code.
      const mayRequire = before === "(" && makesRequire && !isAbsolute(value);
      if (loader === "meta") found.imports.push(value);
      else if (loader === "require" || mayRequire) found.requires.push(value);
      // As in join(folder, "tables", "rates.json").
      const parts = [value];
      for (let next = at + 2; words[next - 1] === "," && isText(tokens[next]) && parts.length < 5; next += 2)
        parts.push(tokens[next]!.value as string);
      found.paths.push(value, parts.join("/"));
      if (isFirstOfPath) found.folders.push(/^\.\w+$/.test(value) ? "" : parts.join("/"));
    }
  }
  return looksAround ? found : { ...found, paths: [], prefixes: [], folders: [] };
}
