import { type Token, tokenizer, tokTypes } from "acorn";

/** What a script's text says about the files that it loads. */
export interface References {
  readonly imports: string[];
  readonly requires: string[];
  /** Other texts that may be paths, if the script looks for files beside itself. */
  readonly paths: string[];
  /** The fixed beginnings of paths that it puts together, such as `./rules/`. */
  readonly prefixes: string[];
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

export function referencesIn(text: string): References {
  const found: References = { imports: [], requires: [], paths: [], prefixes: [] };
  const tokens = tokensOf(text);
  const words = tokens.map(wordOf);
  const makesRequire = words.includes("createRequire");
  let looksAround = words.includes("__dirname") || words.includes("__filename");
  for (const [at, token] of tokens.entries()) {
    const [caller, before, word, after, afterNext] = [-2, -1, 0, 1, 2].map((step) => words[at + step]);
    const isWhole = isText(tokens[at + 2]) && [")", ","].includes(words[at + 3] as string);
    if ((word === "import" || word === "require") && after === "(" && !isWhole) looksAround = true;
    if (word === "import" && afterNext === "meta") looksAround = true;
    if (!isText(token)) continue;

    const { value } = token;
    if (after === "+" || after === "${" || value.endsWith("/")) found.prefixes.push(value);
    else if (before === "from" || before === "import") found.imports.push(value);
    else if (before === "(" && caller === "import") found.imports.push(value);
    else {
      if (before === "(" && (caller === "require" || makesRequire)) found.requires.push(value);
      // As in join(folder, "tables", "rates.json").
      const parts = [value];
      for (let next = at + 2; words[next - 1] === "," && isText(tokens[next]) && parts.length < 5; next += 2)
        parts.push(tokens[next]!.value as string);
      found.paths.push(value, parts.join("/"));
    }
  }
  return looksAround ? found : { ...found, paths: [], prefixes: [] };
}
