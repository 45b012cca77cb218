import {
  column,
  comparable,
  type Day,
  defineTable,
  groupBy,
  IndexwrightError,
  type TableSchema,
  z,
} from "@indexwright/core";
import { stemmer } from "stemmer";
import bm25 from "wink-bm25-text-search";
import type { Params } from "./params.js";
import type { Ranked, Ranker } from "./relevance.js";

interface Document {
  readonly date: Day;
  readonly id: string;
  readonly text: string;
}

export const documents: TableSchema<Document> = defineTable(
  "documents",
  z.object({ date: column.day, id: z.string(), text: z.string() }),
  { key: ["id", "date"], datedBy: "date", skipIfBlank: "text", clash: () => false },
);

/** BM25 weighs a term by its rarity, which fewer documents cannot tell. */
const FEWEST_DOCUMENTS = 3;

function stems(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => stemmer(word));
}

/** A text's words, and a term for each occurrence of a phrase, so that "private equity" does not match "equity". */
function termsOf(text: string, phrases: ReadonlyMap<string | undefined, readonly string[][]>): string[] {
  const words = stems(text);
  const found = words.flatMap(
    (word, at) =>
      phrases.get(word)?.filter((phrase) => phrase.every((each, step) => words[at + step] === each)) ?? [],
  );
  return [...words, ...found.map((phrase) => phrase.join(" "))];
}

function search(all: readonly Document[], { categories, keywords }: Params): Map<string, Ranked[]> {
  const latest = [...groupBy(all, ({ id }) => id)].map(([id, own]) => ({
    id,
    text: own.flatMap(({ date, text }) => (date === own.at(-1)!.date ? [text] : [])).join("\n"),
  }));
  if (latest.length < FEWEST_DOCUMENTS) {
    const problem = `The keyword ranker needs documents of ${FEWEST_DOCUMENTS} securities, and ${latest.length} have one so far.`;
    throw new IndexwrightError("missing-data", problem, "Add earlier rows to the documents table.");
  }
  const queryOf = (category: string): string[] => [
    ...new Set(keywords[category]!.map((each) => stems(each).join(" "))),
  ];
  const terms = [...new Set(categories.flatMap(queryOf))].map((term) => term.split(" "));
  const phrases = groupBy(
    terms.filter(({ length }) => length > 1),
    ([first]) => first,
  );

  const engine = bm25();
  engine.defineConfig({ fldWeights: { text: 1 } });
  engine.definePrepTasks([queryOf]);
  engine.definePrepTasks([(text) => termsOf(text, phrases)], "text");
  latest.forEach(({ text }, at) => engine.addDoc({ text }, at));
  engine.consolidate(9);
  return new Map(
    categories.map((category) => {
      const hits = engine
        .search(category, latest.length)
        .map(([at, score]) => ({ at: Number(at), score: comparable(score) }));
      const rankOf = (score: number): number => 1 + hits.findIndex((hit) => hit.score === score);
      return [category, hits.map(({ at, score }) => ({ id: latest[at]!.id, rank: rankOf(score) }))];
    }),
  );
}

/** An open substitute for ARTIS: BM25 over each security's latest documents. One with no keyword is not ranked. */
export function keywordRanker(params: Params): Ranker {
  // Documents change far less often than there are selections. The newest stands for all up to it.
  const searched = new WeakMap<object, Map<string, Ranked[]>>();
  return (market) => {
    const known = market.rows(documents);
    const newest = known.at(-1) ?? known;
    if (!searched.has(newest)) searched.set(newest, search(known, params));
    return searched.get(newest)!;
  };
}
