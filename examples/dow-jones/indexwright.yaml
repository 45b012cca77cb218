# The data folder holds four invented securities. Pass --data for others.
data: data
gates: true
indices:
  - plugin: .
