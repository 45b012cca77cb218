import { type Day, type Engine, groupBy, IndexwrightError } from "@indexwright/core";
import { type Finding, refuseErrors } from "@indexwright/core/host";
import type { Authority, OverrideBody } from "../history/bodies.js";
import { checkedAuthority } from "../history/authority.js";
import type { Usage } from "../usage/usage.js";
import { ExitGate } from "./exits.js";
import type { Gates, Hold, Suspect, Watch } from "./hold.js";
import { RateGate } from "./rates.js";
import { SecurityGate } from "./securities.js";
import { describeHold, heldError } from "./wording.js";

/** These are placed on the last row before a gap, and say nothing against that row. */
const OF_GAPS = new Set(["price-gap", "prices-stop", "fx-gap"]);

/** Releases each security or pair on the first day that it holds. */
export interface Acceptance extends Authority {
  readonly ids: readonly string[];
}

/** A hold that somebody has accepted, with the name that `accept` gave it. */
export interface AcceptedHold extends Hold, Authority {
  readonly as: string;
}

export interface GateOptions {
  /** Holds doubtful days. Left out, it publishes them and tells of each in a note. With `false` it does not look. */
  readonly gates?: boolean | Gates;
  readonly accept?: Acceptance;
}

/** What the gates did in one call. */
export interface GateOutcome {
  /** Why the day after `through` is held. `failure` says the same in words. */
  holds?: readonly Hold[];
  /** What was released. */
  accepted?: readonly AcceptedHold[];
  /** What is accepted of the day that is held. It stands for the next call, so long as its values do. */
  pending?: readonly AcceptedHold[];
  /** What was published only because there are no gates. */
  ungated?: readonly Hold[];
}

function isSame(a: Hold, b: Hold): boolean {
  return (["date", "id", "gate", "before", "after"] as const).every((key) => a[key] === b[key]);
}

/** One for each reason and author. */
function recordsOf(accepted: readonly AcceptedHold[]): OverrideBody[] {
  return [...groupBy(accepted, ({ reason, author }) => JSON.stringify([reason, author])).values()].map(
    (own) => ({
      ...checkedAuthority(own[0]!),
      missing: [],
      accepted: own.map((hold) => ({ id: hold.id, description: describeHold(hold) })),
    }),
  );
}

/** Looks at each new day of one index before it is published. */
export class Gatekeeper {
  readonly #limits: Omit<Watch, "findings">;
  readonly #findings: readonly Finding[];

  constructor(
    private readonly engine: Engine,
    findings: readonly Finding[],
    private readonly options: GateOptions & Pick<GateOutcome, "pending">,
    private readonly outcome: GateOutcome,
  ) {
    const given = typeof options.gates === "object" ? options.gates : {};
    const { move = 0.25, rate = 0.1, findings: holdsOnFindings = true } = given;
    if (!(move > 0 && rate > 0))
      throw new IndexwrightError(
        "config",
        "A gate's limit is not above 0.",
        "Give a fraction, such as 0.25.",
      );
    this.#limits = { move, rate };
    this.#findings = findings.filter(
      ({ code, severity }) => severity === "error" || (holdsOnFindings && !OF_GAPS.has(code)),
    );
  }

  /** Throws if the day is held. Returns what is to be recorded with it, if acceptances released it. */
  pass(usage: Usage): OverrideBody[] {
    const { options, outcome } = this;
    const suspects = this.#suspects(usage);
    if (!suspects.some(({ gate }) => gate === "error")) this.#refuseSelection(usage);
    if (suspects.length === 0) return [];
    const unused = options.accept?.ids.filter((id) => !outcome.accepted?.some(({ as }) => as === id)) ?? [];
    const [holds, accepted]: [Hold[], AcceptedHold[]] = [[], []];
    for (const { aliases = [], ...hold } of suspects) {
      const as = unused.find((id) => id === hold.id || aliases.includes(id));
      const given =
        as === undefined ? options.pending?.find((each) => isSame(each, hold)) : { ...options.accept!, as };
      if (!given || hold.gate === "error") holds.push(hold);
      else accepted.push({ ...hold, ...checkedAuthority(given), as: given.as });
    }
    if (holds.length > 0 && options.gates) {
      outcome.holds = holds;
      if (accepted.length > 0) outcome.pending = accepted;
      throw heldError(this.engine.index.id, holds);
    }
    if (holds.length > 0) outcome.ungated = [...(outcome.ungated ?? []), ...holds];
    if (accepted.length > 0) outcome.accepted = [...(outcome.accepted ?? []), ...accepted];
    return recordsOf(accepted);
  }

  /** A selection reads securities that the index does not hold, so no error in the data may lie behind it. */
  #refuseSelection({ record: { index, day, selections } }: Usage): void {
    if (selections.length === 0) return;
    refuseErrors(
      this.#findings.filter((each) => (each.day ?? day) <= day).map((each) => ({ ...each, index })),
    );
  }

  /** One for each security or pair. A day without a level uses no price. */
  #suspects(usage: Usage): Suspect[] {
    const { before, record } = usage;
    if (!before || record.levels.length === 0) return [];
    const since = this.#undisrupted(before.day);
    const findings = this.#findings.filter(({ day = -Infinity }) => day > since && day <= record.day);
    const watch = { ...this.#limits, findings };
    const byId = new Map<string, Suspect>();
    for (const Gate of [SecurityGate, ExitGate, RateGate]) {
      for (const suspect of new Gate(this.engine, usage, since).holds(watch) as Suspect[]) {
        const first = byId.get(suspect.id) ?? suspect;
        byId.set(suspect.id, { ...first, aliases: [...(first.aliases ?? []), ...(suspect.aliases ?? [])] });
      }
    }
    return [...byId.values()];
  }

  /** A move is measured from the last day that the committee did not call disrupted. */
  #undisrupted(day: Day): Day {
    const { index, market, schedule } = this.engine;
    const decisions = [...market.decisions(index.id).keys()];
    const isDisrupted = decisions.some((each) => each.type === "disruption" && each.day === day);
    return isDisrupted ? this.#undisrupted(schedule.calendar.shift(day, -1)) : day;
  }
}
