# by hand
base: &a {hp: 3, tags: [x, "y"]}
toad:
  <<: *a
  hp: !!int 0x1F # more
? key
: *a
