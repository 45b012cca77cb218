import type { Review } from "../model/reviews.js";
import type { Listing } from "../model/securities.js";
import { review } from "../page/review.js";
import type { Route } from "../page/routes.js";
import { verdicts } from "../page/verdicts.js";
import { find, show } from "./dom.js";
import { keepInUrl } from "./router.js";

/** Shows the review and the search that the URL names. It can be called again for the same view. */
export function startReviews(
  view: HTMLElement,
  reviews: readonly Review[],
  securities: readonly Listing[],
  query: Route["query"],
): void {
  const choice = find<HTMLSelectElement>(view, ".reviews select");
  const search = find<HTMLInputElement>(view, ".reviews input");
  // The options have the latest first.
  const chosen = (): Review => reviews.at(-1 - choice.selectedIndex)!;
  const answer = (): void => show(find(view, ".verdicts"), verdicts(search.value, chosen(), securities));
  const choose = (): void => {
    show(find(view, ".review"), review(chosen(), securities));
    answer();
  };
  search.oninput = answer;
  choice.oninput = choose;
  view.oninput = () => keepInUrl({ review: choice.value, security: search.value });
  choice.selectedIndex = Math.max(
    0,
    [...choice.options].findIndex(({ value }) => value === query.review),
  );
  search.value = query.security ?? "";
  choose();
}
