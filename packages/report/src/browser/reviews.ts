import type { Review } from "../model/reviews.js";
import type { Listing } from "../model/securities.js";
import { review } from "../page/review.js";
import { verdicts } from "../page/verdicts.js";
import { find, show } from "./dom.js";

export function startReviews(
  element: HTMLElement,
  reviews: readonly Review[],
  securities: readonly Listing[],
): void {
  const choice = find<HTMLSelectElement>(element, "select");
  const search = find<HTMLInputElement>(element, "input");
  const chosen = (): Review => reviews[Number(choice.value)]!;
  const answer = (): void => show(find(element, ".verdicts"), verdicts(search.value, chosen(), securities));
  search.addEventListener("input", answer);
  choice.addEventListener("change", () => {
    show(find(element, ".review"), review(chosen(), securities));
    answer();
  });
}
