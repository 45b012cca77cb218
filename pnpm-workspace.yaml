packages:
  - packages/*
  - apps/*
  - examples/*

# Refuse a dependency that needs a newer Node than ours, which pnpm would otherwise install.
engineStrict: true
savePrefix: ""
ignoredBuiltDependencies:
  - esbuild
  - nx
# A checkout that was moved or copied is installed afresh, also where there is no terminal to ask.
confirmModulesPurge: false
