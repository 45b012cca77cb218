// The part of the library that the keyword ranker uses. It ships no types.
declare module "wink-bm25-text-search" {
  interface Engine {
    defineConfig(config: { fldWeights: Record<string, number> }): void;
    /** Without a field, for queries. */
    definePrepTasks(tasks: readonly ((text: string) => readonly string[])[], field?: string): void;
    addDoc(document: Record<string, string>, id: number): void;
    consolidate(decimalPlaces: number): void;
    /** Pairs of id and score, best first. */
    search(query: string, limit: number): [string, number][];
  }
  export default function bm25(): Engine;
}
