import type { Day } from "@indexwright/calendars";
import { correctionsOf } from "../corrections/list.js";
import { IndexwrightError, stamp } from "../errors.js";
import { asParameters } from "../options.js";
import type { CodeCorrection } from "../plugin/correction.js";
import type { Method } from "../plugin/method.js";
import type { OpeningState } from "../plugin/state.js";
import type { Needs, ReadSeries, Series, Terms } from "../plugin/terms.js";
import type { Service } from "../plugin/tokens.js";
import type { TableSchema } from "../tables/schema.js";
import { configIssues } from "./config-issues.js";
import { type AnyStage, Containers, type StageName } from "./containers.js";
import {
  checkTerms,
  type GivenParams,
  type MethodChange,
  type Period,
  periodsOf,
  type PluginUse,
} from "./periods.js";

export type { GivenParams, Method, PluginUse, StageName };

/** One index to calculate. A `selector`, `weighter`, `maintainer` or `calculator` replaces that stage with another plugin's. */
export interface IndexConfig extends PluginUse, Partial<Readonly<Record<AnyStage, PluginUse>>> {
  /** Takes the place of the plugin's id, in series names and in decisions. */
  readonly id?: string;
  /** The index has its base level on this day, in place of the guideline's. */
  readonly start?: Day;
  readonly opening?: OpeningState;
  /** Changes of method. Each adds to the parameters before it, and leaves earlier days as they were. */
  readonly changes?: readonly MethodChange[];
  /** What the host offers to its plugins, each made with `provide`. They take the place of a plugin's own. */
  readonly services?: readonly Service[];
}

/** A plugin with its parameters checked and its stages resolved. */
export interface Index {
  readonly id: string;
  readonly config: IndexConfig;
  readonly terms: Terms;
  readonly series: readonly Series[];
  readonly needs: Required<Needs>;
  /** The plugins' own tables that any of its stages may read. */
  readonly pluginTables: readonly TableSchema[];
  /** Oldest first. The first has always been in force. */
  readonly methods: readonly Method[];
  /** Those of the engine and of its plugins. */
  readonly corrections?: readonly CodeCorrection[];
  /** Set once it is linked to the indices that calculate its underlyings. */
  readonly reads?: readonly ReadSeries[];
}

function resolveParams({ plugin, params = {} }: PluginUse): unknown {
  const issues = configIssues(plugin.params, params);
  if (issues.length === 0) return plugin.params.parse(params);
  const lines = issues.map(({ path, message }) => `\n  ${["params", ...path].join(".")}: ${message}`);
  throw new IndexwrightError("config", `The parameters are not valid:${lines.join("")}`, "", {
    plugin: plugin.id,
  });
}

function resolveMethod(config: IndexConfig, own: Period, isOverlay: boolean): Method {
  const containers = new Containers(config.services ?? []);
  const resolve = <Name extends AnyStage>(stage: Name) => {
    const use: PluginUse = config[stage] ?? own;
    return containers.stage(stage, use.plugin, resolveParams(use));
  };
  const missing = (stage: AnyStage): never => {
    const remedy = `Register one under ${stage.toUpperCase()} in its register function.`;
    throw new IndexwrightError("plugin", `The plugin registers no ${stage}.`, remedy, {
      plugin: (config[stage] ?? own).plugin.id,
    });
  };
  const [selector, weighter] = [resolve("selector"), resolve("weighter")];
  const calculator = resolve("calculator") ?? missing("calculator");
  const params = resolveParams(own);
  const schedule: Method["schedule"] = (exchanges) =>
    own.plugin.schedule(asParameters(params, own.plugin.core), exchanges);
  const { from, plugin, handover } = own;
  const terms = plugin.terms(params);
  const method = {
    from,
    plugin: plugin.id,
    params,
    terms,
    schedule,
    calculator,
    ...(handover && { handover }),
  };
  const maintainer = resolve("maintainer") ?? (config.maintainer && missing("maintainer"));
  if (maintainer && !calculator.takesUpkeep) {
    const problem = "Its calculator cannot carry out changes between reviews.";
    throw new IndexwrightError("config", problem, "Use basketCalculator, or do without the maintainer.");
  }
  if (isOverlay && !selector && !weighter && !config.selector && !config.weighter) return method;
  return {
    ...method,
    selector: selector ?? missing("selector"),
    weighter: weighter ?? missing("weighter"),
    ...(maintainer && { maintainer }),
  };
}

function mergeNeeds(all: readonly Needs[]): Required<Needs> {
  const union = <Item>(pick: (needs: Needs) => readonly Item[] | undefined): Item[] => [
    ...new Set(all.flatMap((needs) => pick(needs) ?? [])),
  ];
  return {
    tables: union((needs) => needs.tables),
    volume: all.some((needs) => needs.volume),
    fields: union((needs) => needs.fields),
    screenedFields: union((needs) => needs.screenedFields),
    optionalFields: union((needs) => needs.optionalFields),
    lists: union((needs) => needs.lists),
    rates: union((needs) => needs.rates),
    exchanges: union((needs) => needs.exchanges),
    parents: union((needs) => needs.parents),
    underlyings: [
      ...new Map(union((needs) => needs.underlyings).map((each) => [each.series, each])).values(),
    ],
  };
}

function configure(config: IndexConfig, id: string): Index {
  const periods = periodsOf(config, config.changes);
  const needsOf = (stage?: AnyStage): Required<Needs> => {
    const replacement = stage && config[stage];
    return mergeNeeds(
      (replacement ? [replacement] : periods).map((use) => use.plugin.needs(resolveParams(use))),
    );
  };
  // Nearly all needs are the selector's, so those of a plugin whose selector is not used are not enforced.
  const needs = {
    ...needsOf("selector"),
    exchanges: needsOf().exchanges,
    underlyings: needsOf("calculator").underlyings,
    parents: mergeNeeds([
      needsOf("selector"),
      ...(["weighter", "maintainer"] as const).filter((stage) => config[stage]).map(needsOf),
    ]).parents,
    rates: needsOf("calculator").rates,
  };
  const { tables } = mergeNeeds([
    needs,
    needsOf("weighter"),
    needsOf("calculator"),
    ...(config.maintainer ? [needsOf("maintainer")] : []),
  ]);

  const [terms, ...laterTerms] = periods.map((use) => use.plugin.terms(resolveParams(use))) as [
    Terms,
    ...Terms[],
  ];
  if (laterTerms.some(({ follows }) => follows !== terms.follows))
    throw new IndexwrightError(
      "config",
      "A change alters the underlying.",
      "Configure a new index for that.",
    );
  checkTerms(periods, [terms, ...laterTerms]);
  const methods = periods.map((use) => resolveMethod(config, use, needs.underlyings.length > 0));
  if (methods.some(({ selector }) => !selector !== !methods[0]!.selector)) {
    const problem = "A change turns an index of securities into an overlay, or the reverse.";
    throw new IndexwrightError("config", problem, "Configure a new index for that.");
  }
  return {
    id,
    config,
    terms: {
      ...terms,
      disclosures: [...new Set([terms, ...laterTerms].flatMap((each) => each.disclosures ?? []))],
    },
    series: terms.series.map((each) => ({ ...each, name: id + (each.suffix ?? "") })),
    needs,
    pluginTables: tables.filter((table) => typeof table !== "string"),
    methods,
    corrections: correctionsOf(
      [config, config.selector, config.weighter, config.maintainer, config.calculator].flatMap(
        (use) => use?.plugin ?? [],
      ),
      periods.filter(({ handover }) => handover),
    ),
  };
}

/** Checks the parameters, and resolves the stages from containers of the index's own. */
export function configureIndex(config: IndexConfig): Index {
  const id = config.id ?? config.plugin.id;
  try {
    return configure(config, id);
  } catch (error) {
    const place = { index: id, plugin: config.plugin.id };
    if (error instanceof IndexwrightError) throw stamp(error, place);
    const { problem, remedy } = stamp(error, place);
    throw new IndexwrightError("plugin", problem, remedy, place, { cause: error });
  }
}
