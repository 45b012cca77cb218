import type { RuleApplied } from "@indexwright/results";
import type { Member, Review } from "../model/reviews.js";
import type { Listing, SecurityRef } from "../model/securities.js";
import { date, grouped, measure, percent } from "../format.js";
import { type Content, type Html, html } from "./html.js";
import { facts, securityName } from "./parts.js";

const SHOWN = 5;

/** The best matches first: the id itself, then those that begin with the text, then those that have it. */
function search(text: string, securities: readonly Listing[]): SecurityRef[] {
  const wanted = text.toLowerCase();
  const tiers: SecurityRef[][] = [[], [], []];
  for (const [ref, { id, name, isin = "" }] of securities.entries()) {
    const keys = [id, name, isin].map((key) => key.toLowerCase());
    if (keys.includes(wanted)) tiers[0]!.push(ref);
    else if (keys.some((key) => key.startsWith(wanted))) tiers[1]!.push(ref);
    else if (keys.some((key) => key.includes(wanted))) tiers[2]!.push(ref);
  }
  return tiers.flat();
}

export function ruleApplied({ effect, rule, limit, value }: RuleApplied): Html {
  if (effect === "added") return html`<p>Brought in by the rule <b>${rule}</b>: ${grouped(limit)}.</p>`;
  return html`<p>
    Dropped by the rule <b>${rule}</b>. Value: ${measure(value ?? "none")}. To pass: ${grouped(limit)}.
  </p>`;
}

/** Each rule that dropped it or brought it back, in the funnel's order. */
function rulesOn(ref: SecurityRef, { funnel }: Review): Html[] {
  return funnel.flatMap(({ rule, limits, dropped, added }) => {
    if (added.includes(ref)) return ruleApplied({ effect: "added", rule, limit: limits[0]! });
    const found = dropped.find(([security]) => security === ref);
    if (!found) return [];
    const [, value, limit = 0] = found;
    return ruleApplied({ effect: "dropped", rule, limit: limits[limit]!, value: value ?? undefined });
  });
}

function standing({ rank, score, uncapped, weight, figures }: Member, review: Review): Html {
  return facts([
    ["Rank", `${rank} of ${review.members.length}`],
    ["Score", score !== undefined && measure(score, 6)],
    ["Weight before capping", percent(uncapped)],
    ["Weight after capping", percent(weight)],
    ...figures.map((value, at) => [review.figures[at]!, value !== null && measure(value, 6)] as const),
  ]);
}

function verdict(ref: SecurityRef, review: Review, listing: Listing): Html {
  const member = review.members.find(({ security }) => security === ref);
  const rules = rulesOn(ref, review);
  let reasons: Content = [rules, member && standing(member, review)];
  if (!member && rules.length === 0) {
    const outside = review.outside.find(({ securities }) => securities?.includes(ref) ?? true);
    reasons = html`<p>Outside the universe. ${outside?.reason}</p>`;
  }
  const { added = [], deleted = [] } = review.changes ?? {};
  const change = added.includes(ref) ? ", added" : deleted.includes(ref) && ", deleted";
  return html`<article class="verdict">
    <h4>
      <span class="tag ${member && "in"}">${member ? "In" : "Out"}${change}</span> ${securityName(listing)}
    </h4>
    ${reasons}
  </article>`;
}

/** What a review made of the securities that match a search. */
export function verdicts(query: string, review: Review, securities: readonly Listing[]): Html {
  const text = query.trim();
  if (text === "") return html``;
  const found = search(text, securities);
  if (found.length === 0) return html`<p class="note">No security in the data matches “${text}”.</p>`;
  const more = found.length > SHOWN && ` The first ${SHOWN} of ${found.length} matches.`;
  return html`<p class="note">As selected on ${date(review.selectionDay)}.${more}</p>
    ${found.slice(0, SHOWN).map((ref) => verdict(ref, review, securities[ref]!))}`;
}
