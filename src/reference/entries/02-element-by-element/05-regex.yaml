title: Regular expressions
summary: Finds, matches, replaces or splits text by a pattern. A find or a match drops the elements without one.

java:
  names:
    [
      Regex.find,
      Regex.findAll,
      Regex.findKV,
      Regex.matches,
      Regex.allMatches,
      Regex.matchesKV,
      Regex.replaceAll,
      Regex.replaceFirst,
      Regex.split,
    ]
  code: |
    pipeline
        .apply(Create.of("berth 12", "slipway", "berth 7"))
        .apply(Regex.find("[0-9]+"))
        .apply(Log.ofElements());
  output: |
    7
    12

python:
  names:
    [
      Regex.find,
      Regex.find_all,
      Regex.find_kv,
      Regex.matches,
      Regex.all_matches,
      Regex.matches_kv,
      Regex.replace_all,
      Regex.replace_first,
      Regex.split,
    ]
  code: |
    places = p | beam.Create(["berth 12", "slipway", "berth 7"])
    places | beam.Regex.find("[0-9]+") | beam.Map(print)
  output: |
    7
    12
