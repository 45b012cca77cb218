import { IndexwrightError } from "./errors.js";
import { didYouMean } from "./names.js";

/** `monthlySchedule` reads it too. A symbol survives a spread, and stays out of JSON. */
const PARAMETERS = Symbol.for("indexwright.parameters");

/** A plugin's parameters, marked with their names, so that a stock part that is handed them all can tell them from slips. */
export function asParameters(params: unknown): unknown {
  const isPlain = params instanceof Object && Object.getPrototypeOf(params) === Object.prototype;
  return isPlain ? { ...params, [PARAMETERS]: Object.keys(params) } : params;
}

/** A plugin in plain JavaScript has no compiler to catch a misspelt option, which would be ignored. */
export function refuseUnknownOptions<Options extends object>(
  part: string,
  options: Options,
  known: readonly (keyof Options & string)[],
): void {
  if (typeof options !== "object" || options === null) {
    const problem = `${part} takes an object of options, not ${String(options)}.`;
    throw new IndexwrightError("plugin", problem, `Its options are ${known.join(", ")}.`);
  }
  const names: readonly string[] = known;
  const given = Object.keys(options);
  const parameters = (options as { [PARAMETERS]?: readonly string[] })[PARAMETERS] ?? [];
  const isUsed = given.some((name) => names.includes(name));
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
