# The index on the invented market that `npm start` writes.
invented: true
data: ../../demo/data
gates: true
indices:
  - plugin: .
    start: 2020-01-06
