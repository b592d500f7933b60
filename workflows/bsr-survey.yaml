# From a bare stack to the BSR, its depth, the gradient and the heat flow. See docs/bsr.md.
#   clathra run bsr-survey --in stack=stack.sgy --set seafloor-temperature=4 --map bsr.txt --report bsr.html
version: 1
title: The BSR and its heat flow, from a stack
steps:
  - id: pick
    use: bsr-pick
  - id: heat
    use: bsr-heat-flow
    in: {stack: pick.stack, seafloor: pick.seafloor, bsr: pick.bsr, confidence: pick.confidence}
