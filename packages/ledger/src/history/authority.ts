import { IndexwrightError } from "@indexwright/core";
import type { Authority } from "./bodies.js";

/** Just the reason and the author, neither of which may be blank. */
export function checkedAuthority({ reason, author }: Authority): Authority {
  if (reason.trim() !== "" && author.trim() !== "") return { reason, author };
  throw new IndexwrightError(
    "config",
    "A use of discretion is recorded with its reason and its author.",
    "Give both.",
  );
}
