import js from "@eslint/js";
import nx from "@nx/eslint-plugin";
import globals from "globals";
import ts from "typescript-eslint";

const foundations = ["layer:calendars", "layer:corporate-actions", "layer:core"];

/** What each layer may import. docs/architecture.md has the reasons. */
const layers = {
  "layer:calendars": [],
  "layer:corporate-actions": ["layer:calendars"],
  "layer:core": ["layer:calendars", "layer:corporate-actions"],
  "layer:index": [...foundations, "layer:optimiser"],
  "layer:optimiser": ["layer:core"],
  "layer:results": ["layer:core"],
  "layer:market-data": ["layer:core"],
  "layer:service": ["layer:core", "layer:results"],
  "layer:testkit": ["layer:core", "layer:results"],
  "layer:project": ["layer:core", "layer:results", "layer:market-data", "layer:service"],
  "layer:workers": ["layer:core", "layer:market-data", "layer:service", "layer:project"],
  "layer:server": ["layer:core", "layer:results", "layer:service", "layer:project"],
  "layer:runner": ["*"],
};

const boundaries = (allow) => [
  "error",
  {
    allow,
    // The testkit compares results, whose tests alone use the testkit.
    ignoredCircularDependencies: [["@indexwright/results", "@indexwright/testkit"]],
    // The runner loads packages lazily, to start fast, and imports their types statically.
    checkDynamicDependenciesExceptions: ["@indexwright/.*"],
    depConstraints: Object.entries(layers).map(([sourceTag, onlyDependOnLibsWithTags]) => ({
      sourceTag,
      onlyDependOnLibsWithTags,
    })),
  },
];

export default ts.config(
  { ignores: ["**/dist", "**/bundled", "**/out", ".nx", ".ci/work", "demo", "staged"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["{packages,apps,examples}/*/src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { "@nx": nx },
    rules: {
      "@nx/enforce-module-boundaries": boundaries([]),
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      eqeqeq: "error",
    },
  },
  {
    files: ["{packages,apps,examples}/*/test/**/*.{ts,js}"],
    plugins: { "@nx": nx },
    rules: { "@nx/enforce-module-boundaries": boundaries(["@indexwright/testkit"]) },
  },
);
