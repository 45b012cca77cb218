import { isBuiltin } from "node:module";

export interface Names {
  /** Valid as the name of a package, and of a file. */
  readonly slug: string;
  readonly id: string;
  readonly title: string;
}

/** Short enough that no line of a template outgrows the formatter's width. */
const LONGEST = 60;

/** "Über Yield 30" gives uber-yield-30, UBER-YIELD-30 and Uber Yield 30. */
export function namesFrom(folderName: string): Names {
  const plain = folderName.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain.slice(0, LONGEST).match(/[a-z0-9]+/g) ?? ["my", "index"];
  const slug = words.join("-");
  // The bundled packages are named index-<id>.
  const idWords = words.length > 1 && words[0] === "index" ? words.slice(1) : words;
  return {
    slug: isBuiltin(slug) ? `index-${slug}` : slug,
    id: idWords.join("-").toUpperCase(),
    title: idWords.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(" "),
  };
}
