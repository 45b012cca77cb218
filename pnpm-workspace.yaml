packages:
  - packages/*
  - apps/*
  - examples/*

# Refuse a dependency that needs a newer Node than ours, which pnpm would otherwise install.
engineStrict: true
savePrefix: ""
ignoredBuiltDependencies:
  - nx
