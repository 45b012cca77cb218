# The data folder holds invented closes. Pass --data for others.
data: data
gates: true
indices:
  - plugin: .
