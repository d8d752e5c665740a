version: 1
name: “North”
paths: 10,000
share: 90%
base: &b {mw: 1,500, day: 6/1/2013}
qses:
  - <<: *b
    name: a
    at: 2013-11-03T01:30-06:00
  - [1, 2, "8/7/2013 3:30 PM"]
set: qses[0].mw={a: 1}
