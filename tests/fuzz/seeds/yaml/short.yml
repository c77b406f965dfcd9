a:
- b
- c: d
  e: {}
f: null
