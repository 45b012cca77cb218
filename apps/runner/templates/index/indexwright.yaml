# The data folder holds an invented market. When you put real data in its place, remove the next line.
invented: true
data: data
out: out
gates: true # publish holds a day whose data looks wrong
indices:
  - plugin: .
    # params:
    #   size: 8
