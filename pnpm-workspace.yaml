packages:
  - packages/*
  - apps/*
  - examples/*

# Refuse a dependency that needs a newer Node than ours, which pnpm would otherwise install.
engineStrict: true
savePrefix: ""
# So that a program in the checkout finds the library, and the library the runner's plugins, as in an installation.
publicHoistPattern:
  - "@indexwright/project"
  - "@indexwright/runner"
ignoredBuiltDependencies:
  - esbuild
  - nx
# A checkout that was moved or copied is installed afresh, also where there is no terminal to ask.
confirmModulesPurge: false
