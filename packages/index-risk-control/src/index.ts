import {
  type DatedValue,
  Decimal,
  defineOverlay,
  figure,
  IndexwrightError,
  type IndexPlugin,
  part,
} from "@indexwright/core";
import { type Params, params } from "./params.js";
import { levelsNeeded, type Variances, variancesOf, volatilityOf } from "./volatility.js";

interface Memory {
  /** K. */
  readonly exposure: number;
  readonly variances: Variances;
}

/** The exposure to the return of the last of these levels. */
function exposed(levels: readonly DatedValue[], params: Params, before?: Memory): Memory {
  const variances = variancesOf(levels, params, before?.variances);
  const wanted = Math.min(params.maxExposure, params.target / volatilityOf(variances));
  const stays = before !== undefined && new Decimal(wanted).minus(before.exposure).abs().lt(params.band);
  return { exposure: stays ? before.exposure : wanted, variances };
}

/** I′ = I × (1 + K × R + (1 − K) × r × d/B), or as an excess return I × (1 + K × R − K × r × d/B). */
const plugin: IndexPlugin<Params> = defineOverlay<Params, Memory | undefined>({
  id: "RISK-CONTROL",
  name: "Risk control index",
  core: "^1.1.0",
  params,
  example: { target: 0.1 },
  // The day after the start is the first to need them all.
  warmUp: (params) => levelsNeeded(params) - 2,

  move({ previous: { level }, change, rate, years, history }, params, before) {
    const levels = history(levelsNeeded(params));
    if (levels.length < levelsNeeded(params)) {
      const problem = `Its volatility takes ${levelsNeeded(params)} levels of ${params.underlying}, which has ${levels.length}.`;
      throw new IndexwrightError(
        "short-history",
        problem,
        "Add the earlier levels, or make the change later.",
      );
    }
    const memory = exposed(levels, params, before);
    const cash = new Decimal(params.excess ? 0 : 1).minus(memory.exposure);
    const remark = `at a volatility of ${figure(volatilityOf(memory.variances))}`;
    return {
      parts: [
        part("Underlying return", [level, memory.exposure, change], remark),
        part("Interest", [level, cash, rate, years]),
      ],
      memory,
    };
  },

  // A band and decays make the exposure depend on the path, so that is walked from the underlying's first levels.
  figures: ["exposure"],
  takeOver({ history, warn }, params, { exposure }) {
    const [levels, count] = [history(Infinity), levelsNeeded(params)];
    let memory: Memory | undefined;
    for (let end = count; end <= levels.length; end++)
      memory = exposed(levels.slice(end - count, end), params, memory);
    if (exposure !== undefined)
      return { exposure: Number(exposure), variances: memory?.variances ?? { settings: "", values: [] } };
    if (memory && params.band > 0) {
      const message = `The exposure is taken to be ${figure(memory.exposure)}, as if the index had run from the first levels of ${params.underlying}. Give the real one in the opening state, as "figures: { exposure: … }".`;
      warn("exposure-assumed", message);
    }
    return memory;
  },
});

export default plugin;
