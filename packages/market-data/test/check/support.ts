import { datasetFromRows, formatDay } from "@indexwright/core";
import { auditDataset } from "../../src/check.js";
import { smallMarket } from "@indexwright/testkit";

/** The security A, flat at 100 through 2021 unless the options say otherwise. */
export const market = (options = {}) =>
  smallMarket({ from: "2021-01-04", to: "2021-12-30" }).security("A", options);

/** The findings, without those about flat closes, which nearly every market here has. */
export const findings = ({ tables }) =>
  auditDataset(datasetFromRows(tables)).filter(({ code }) => code !== "stale-price");

export const brief = ({ severity, code, id, day }) =>
  [severity, code, id, day && formatDay(day)].filter(Boolean).join(" ");

export const found = (small) => findings(small).map(brief);
