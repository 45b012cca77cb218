// What a plugin or a program needs. `@indexwright/core/host` has what a runner or a store needs besides.

export * from "@indexwright/calendars";
export { Decimal, figure, isDividend, isExit, round } from "@indexwright/corporate-actions";
export type {
  Action,
  ActionType,
  Rename,
  Adjustment,
  Dividend,
  Exit,
  Formula,
  PriceEffect,
} from "@indexwright/corporate-actions";
export { z } from "zod";

export { compareText, groupBy, sum } from "./collections.js";
export { IndexwrightError } from "./errors.js";
export type { FailureReason, Place } from "./errors.js";

export type * from "./plugin/correction.js";
export type * from "./plugin/maintainer.js";
export { param } from "./plugin/param.js";
export type { Param } from "./plugin/param.js";
export { definePlugin } from "./plugin/plugin.js";
export type * from "./plugin/plugin.js";
export type * from "./plugin/records.js";
export { onListChange, triggeredSchedule } from "./plugin/schedules.js";
export type { IndexSchedule } from "./plugin/schedules.js";
export type * from "./plugin/stages.js";
export type { OpeningState } from "./plugin/state.js";
export type * from "./plugin/terms.js";
export {
  CALCULATOR,
  MAINTAINER,
  provide,
  SELECTOR,
  serviceToken,
  shared,
  WEIGHTER,
} from "./plugin/tokens.js";
export type { Container, Service, Token } from "./plugin/tokens.js";

export { majorUnit } from "./tables/currencies.js";
export { refusedDecision } from "./tables/decisions.js";
export type { Decision, DecisionType } from "./tables/decisions.js";
export { datasetFromRows } from "./tables/from-rows.js";
export type { InputRow, InputTables } from "./tables/from-rows.js";
export { column, defineTable } from "./tables/schema.js";
export type { TableSchema } from "./tables/schema.js";
export type { Dataset } from "./tables/table.js";

export { Market } from "./market/market.js";
export type { SeriesLevel } from "./market/market.js";
export type * from "./market/view.js";

export { calculate } from "./engine/calculate.js";
export type { CalculateOptions } from "./engine/calculate.js";
export { configureIndex } from "./engine/configure.js";
export type { GivenParams, Index, IndexConfig, PluginUse } from "./engine/configure.js";
export { Engine } from "./engine/engine.js";
export type { EngineOptions, EngineState, EngineStep } from "./engine/engine.js";
export { maintenance } from "./engine/maintenance.js";
export type { MaintenanceRules } from "./engine/maintenance.js";

export { Funnel } from "./selection/funnel.js";
export { summed } from "./selection/cuts.js";
export type { CutOptions, TopOptions } from "./selection/cuts.js";
export { compareToLimit } from "./selection/limits.js";
export type { HeldLimit } from "./selection/limits.js";
export { comparable, rank } from "./selection/ranking.js";
export type { RankBuffer, RankOptions } from "./selection/ranking.js";

export { capped, waterfallCapped } from "./weighting/caps.js";
export type { WeightLimits } from "./weighting/caps.js";
export type { Concentration } from "./weighting/concentration.js";
export type { GroupLimit } from "./weighting/groups.js";
export { stageCapped } from "./weighting/stages.js";
export type { CapStage } from "./weighting/stages.js";
export {
  capitalisationWeights,
  equalWeights,
  inverseVolatilityWeights,
  scoreWeights,
  weightsBy,
} from "./weighting/weights.js";

export { basketCalculator } from "./basket/calculator.js";
export { basketParams } from "./basket/rules.js";
export type { BasketChoices, BasketParams, BasketRules, ExitPolicy, Rounding } from "./basket/rules.js";

export { defineOverlay } from "./overlay/define.js";
export type { Overlay } from "./overlay/define.js";
export { hedgeRates, interpolatedForward } from "./overlay/forwards.js";
export type { HedgeRates } from "./overlay/forwards.js";
export type * from "./overlay/overlay.js";
export { interestParams, overlayParams } from "./overlay/params.js";
export type { OverlayParams } from "./overlay/params.js";
export { part } from "./overlay/part.js";
export type { Factor, Part } from "./overlay/part.js";
