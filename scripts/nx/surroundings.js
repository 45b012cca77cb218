// Prints a hash of what decides, outside the checkout, which tests run and what they find. nx keys their cache on it.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";

const VARIABLES = /^(INDEXWRIGHT_(?!TEST_RESULTS)|PG|LC_|(FAST_CHECK_SEED|TZ|LANG|CI|NODE_OPTIONS)$)/;
const PROGRAMS = "chromium chromium-browser google-chrome git openssl pgbouncer python3 redis-server".split(
  " ",
);
const { PATH = "", INDEXWRIGHT_REFERENCE: reference } = process.env;

function stampOf(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() ? [`${path} ${stats.size} ${stats.mtimeMs}`] : [];
}

const folders = [...PATH.split(delimiter), "/usr/sbin"];
const outsideData = reference && existsSync(reference) ? readdirSync(reference, { recursive: true }) : [];
const facts = [
  ...Object.entries(process.env).flatMap(([name, value]) => (VARIABLES.test(name) ? `${name}=${value}` : [])),
  ...PROGRAMS.flatMap((name) => folders.flatMap((folder) => stampOf(join(folder, name))).slice(0, 1)),
  ...outsideData.flatMap((path) => stampOf(join(reference, path))),
];
console.log(createHash("sha256").update(facts.sort().join("\n")).digest("hex"));
