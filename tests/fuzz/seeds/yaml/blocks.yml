_id: toad
name: 'It''s a toad'
system:
  hp: 1.50
  note: "a\tb \u00e9"
  text: >-
    folded line
    and more

      kept
  poem: |
    one
    two
  none:
items:
  - _id: i
    tags: []
  - - 1
    - true
