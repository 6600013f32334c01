title: To text
summary: Turns elements, pairs or lists into strings, ready to be written.

java:
  names: [ToString.kvs, ToString.elements, ToString.iterables]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", 4), KV.of("eel", 1)))
        .apply(ToString.kvs())
        .apply(Log.ofElements());
  output: |
    cod,4
    eel,1

python:
  names: [ToString.Kvs, ToString.Element, ToString.Iterables]
  code: |
    p | beam.Create([("cod", 4), ("eel", 1)]) | beam.ToString.Kvs() | beam.Map(print)
  output: |
    cod,4
    eel,1
