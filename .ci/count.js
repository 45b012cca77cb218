// Prints the closing line of a CI run. A failure outside the tests, such as lint, counts as one.
import { existsSync, readFileSync } from "node:fs";

const [file, status] = process.argv.slice(2);
const results = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
const { numPassedTests = 0, numFailedTests = 0 } = results;
console.log(`${numPassedTests} passed, ${numFailedTests || (status === "0" ? 0 : 1)} failed`);
