import type { ExplainedSecurity, Verdict } from "@indexwright/results";
import { grouped, measure, percent, titleOf } from "../format.js";
import { type Html, html } from "../page/html.js";
import { facts, securityName } from "../page/parts.js";
import { ruleApplied } from "../page/verdicts.js";

function verdict(given: Verdict): Html {
  const { selectionDate, adjustmentDate, status, outcome, rules, reason, rank, score, weight, uncapped } =
    given;
  const when = status === "pending" ? `takes effect after ${adjustmentDate}` : "is in force";
  return html`<p><b>${titleOf(outcome)}</b> at the review of ${selectionDate}, which ${when}. ${reason}</p>
    ${rules.map(ruleApplied)}
    ${
      outcome === "selected" &&
      facts([
        ["Rank", rank],
        ["Score", score !== undefined && measure(score, 6)],
        ["Weight before capping", percent(uncapped)],
        ["Weight after capping", percent(weight)],
      ])
    }`;
}

/** Why a security is in or out on a day: what the reviews made of it, and what last changed its shares. */
export function security(given: ExplainedSecurity, hasBasket: boolean): Html {
  const { holdings, verdicts, lastChange: change } = given;
  const isHeld = holdings.length > 0;
  // A day without a basket does not tell what is held.
  const tag = html`<span class="tag ${isHeld && "in"}">${isHeld ? "In" : "Out"}</span>`;
  return html`<article class="verdict">
    <h4>${hasBasket && tag} ${securityName(given)}</h4>
    ${verdicts.map(verdict)}
    ${
      change &&
      html`<p>
        Its shares last changed on ${change.date}, from ${measure(Number(change.before))} to
        ${measure(Number(change.after))}: ${titleOf(change.type).toLowerCase()}.
        ${grouped(change.formula ?? "")}
      </p>`
    }
  </article>`;
}
