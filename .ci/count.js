// Prints the closing line of a CI run, from each test task's results. A failure outside the tests, such as lint, counts as one.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder, status] = process.argv.slice(2);
const files = existsSync(folder) ? readdirSync(folder) : [];
const results = files.map((file) => JSON.parse(readFileSync(join(folder, file), "utf8")));
const total = (key) => results.reduce((sum, each) => sum + each[key], 0);
console.log(
  `${total("numPassedTests")} passed, ${total("numFailedTests") || (status === "0" ? 0 : 1)} failed`,
);
