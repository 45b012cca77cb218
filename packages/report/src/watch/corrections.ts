import { counted, fixed, moment, NO_VALUE, titleOf } from "../format.js";
import { type Content, type Html, html } from "../page/html.js";
import { type Column, facts, table } from "../page/parts.js";
import type { Correction } from "./answers.js";

const TITLES: Readonly<Record<string, string>> = {
  forward: "Forward correction",
  override: "Published with data missing",
  acceptance: "Accepted after a hold",
  method: "Change of method",
  revision: "Inputs revised, levels kept",
};

/** A withdrawal can take back years. The API has them all. */
const MOST_LEVELS = 500;

type Level = NonNullable<Correction["levels"]>[number];

function difference({ before, after }: Level): string {
  if (before === undefined || after === undefined) return NO_VALUE;
  return fixed(Number(after) - Number(before), after.split(".")[1]?.length ?? 0, "+");
}

function levelsOf({ kind, levels = [] }: Correction): Content {
  const [was, is] = kind === "forward" ? ["Stays at", "Corrected"] : ["Before", "After"];
  const columns: Column<Level>[] = [
    { title: "Date", kind: "short", cell: ({ date }) => date },
    { title: "Series", kind: "text", cell: ({ series }) => series },
    { title: was, cell: ({ before }) => before ?? NO_VALUE },
    { title: is, cell: ({ after }) => after ?? (kind === "withdrawal" ? "none" : NO_VALUE) },
    { title: "Difference", minor: true, cell: difference },
  ];
  return [
    levels.length > 0 && table("Levels concerned", columns, levels.slice(0, MOST_LEVELS), { fold: 3 }),
    levels.length > MOST_LEVELS &&
      html`<p class="note">The first ${MOST_LEVELS} of ${levels.length} levels.</p>`,
  ];
}

function correction(each: Correction): Html {
  const { kind, index, entry, recordedAt, from, through, reason, author } = each;
  const { causes = [], changes = [], missing = [], accepted = [] } = each;
  const details = [...causes, ...changes, ...missing, ...accepted.map(({ description }) => description)];
  return html`<article class="card">
    <h3><bdi>${index}</bdi>: ${TITLES[kind] ?? titleOf(kind)}</h3>
    ${reason !== undefined && html`<p class="lines">${reason}</p>`}
    ${facts([
      ["From", from],
      ["Through", through],
      ["By", author],
      ["Recorded", moment(recordedAt)],
      ["Ledger entry", entry],
    ])}
    ${
      details.length > 0 &&
      html`<ul>
        ${details.map((text) => html`<li>${text}</li>`)}
      </ul>`
    }
    ${levelsOf(each)}
  </article>`;
}

/** The latest first. */
export function corrections(all: readonly Correction[]): Html {
  const what = "restatements, forward corrections, withdrawals, acceptances and changes of method";
  return html`<p class="note">
      ${all.length > 0 ? `${counted(all.length, "entry", "entries")} of ${what}.` : `There have been no ${what.replace(" and ", " or ")}.`}
    </p>
    ${all.toSorted((a, b) => b.entry - a.entry).map(correction)}`;
}
