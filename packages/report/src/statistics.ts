// The report's figures without its page, so that other tables can show the same ones.

export { performanceOf, targetTurnover } from "@indexwright/results";
