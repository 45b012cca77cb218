import type { Exchanges } from "@indexwright/calendars";
import type { z } from "zod";
import type { CodeCorrection } from "./correction.js";
import type { IndexSchedule } from "./schedules.js";
import type { Needs, Terms } from "./terms.js";
import type { Container } from "./tokens.js";

/** One guideline, as a plain object. It is the default export of its package. */
export interface IndexPlugin<Params = unknown> {
  readonly id: string;
  readonly name: string;
  /** The semver range of `@indexwright/core` that it works with. */
  readonly core: string;
  /** Every number of the guideline, with the guideline's value as its default. */
  readonly params: z.ZodType<Params>;
  /** Values for the parameters that have no default, with which the plugin is listed where no config names it. */
  readonly example?: Readonly<Record<string, unknown>>;
  terms(params: Params): Terms;
  needs(params: Params): Needs;
  schedule(params: Params, exchanges: Exchanges): IndexSchedule;
  /** Registers a `SELECTOR`, a `WEIGHTER` and a `CALCULATOR`, and a `MAINTAINER` if it changes between reviews. */
  register(container: Container, params: Params): void;
  /** The faults that its earlier releases had, so that the days which those published still verify. */
  readonly corrections?: readonly CodeCorrection[];
}

/** Infers the parameters' type for the plugin's functions. */
export function definePlugin<Params>(plugin: IndexPlugin<Params>): IndexPlugin<Params> {
  return plugin;
}
