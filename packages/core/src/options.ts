import { IndexwrightError } from "./errors.js";
import { didYouMean } from "./names.js";

/** `monthlySchedule` reads it too. A symbol survives a spread, and stays out of JSON. */
const PARAMETERS = Symbol.for("indexwright.parameters");

/** A plugin's parameters, marked as such, so that a stock part that is handed them all can tell them from slips. */
export function asParameters(params: unknown, coreRange: string): unknown {
  if (!(params instanceof Object) || Object.getPrototypeOf(params) !== Object.prototype) return params;
  // A plugin that needs a later core than 1.0 means an option by its name, so only the names are marked.
  const names = Object.fromEntries(Object.keys(params).map((name) => [name, undefined]));
  return { ...params, [PARAMETERS]: /^\s*(\^|~|>=)?\s*1\.[1-9]/.test(coreRange) ? names : params };
}

function parametersIn(options: object): Readonly<Record<string, unknown>> {
  return (options as { [PARAMETERS]?: Record<string, unknown> })[PARAMETERS] ?? {};
}

/**
 * Blanks those of a part's `later` options that only came along with a plugin's parameters. Core 1.0 did not have
 * them, so a plugin may mean something else by the name, and its results must not change.
 */
export function withoutNamesakes<Options extends object>(
  options: Options,
  later: readonly (keyof Options & string)[],
): Options {
  if (typeof options !== "object" || options === null) return options;
  const parameters = parametersIn(options);
  const namesakes = later.filter((name) => name in parameters && options[name] === parameters[name]);
  return { ...options, ...Object.fromEntries(namesakes.map((name) => [name, undefined])) };
}

/**
 * A plugin in plain JavaScript has no compiler to catch a misspelt option, which would be ignored. Its parameters pass
 * if one of them is an option, or if the part has work to do without any.
 */
export function refuseUnknownOptions<Options extends object>(
  part: string,
  options: Options,
  known: readonly (keyof Options & string)[],
  worksWithout = false,
): void {
  if (typeof options !== "object" || options === null) {
    const problem = `${part} takes an object of options, not ${String(options)}.`;
    throw new IndexwrightError("plugin", problem, `Its options are ${known.join(", ")}.`);
  }
  const names: readonly string[] = known;
  const given = Object.keys(options);
  const parameters = Object.keys(parametersIn(options));
  const isUsed = worksWithout || given.some((name) => names.includes(name));
  const unknown = given.find((name) => !names.includes(name) && !(isUsed && parameters.includes(name)));
  if (unknown === undefined) return;
  throw new IndexwrightError(
    "plugin",
    `${part} has no option "${unknown}".`,
    didYouMean(unknown, known, '"'),
  );
}

export function isUnknownOption(error: IndexwrightError | undefined): boolean {
  return error?.reason === "plugin" && /has no option "|takes an object of options/.test(error.problem);
}
