export { ADJUSTMENT_TYPES, compareActions, EXIT_TYPES, isDividend, isExit } from "./action.js";
export type { Action, ActionType, Adjustment, Dividend, Exit, ExitType } from "./action.js";
export type { Offer, Rename, ShareChange, SpinOff } from "./action.js";
export { Decimal, round } from "./decimal.js";
export { holdingEffect, reinvest } from "./holding-effect.js";
export type { Formula, HoldingEffect, HoldingRules, Position } from "./holding-effect.js";
export { addUp, issuesOf } from "./issues.js";
export { figure, priceEffect, shareRatio } from "./price-effect.js";
export type { PriceEffect } from "./price-effect.js";
