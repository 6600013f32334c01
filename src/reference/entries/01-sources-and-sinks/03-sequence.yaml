title: Sequence of numbers
summary: The whole numbers from a start up to, but not including, an end.

java:
  names: [GenerateSequence.from]
  code: |
    pipeline.apply(GenerateSequence.from(1).to(4)).apply(Log.ofElements());
  output: |
    1
    2
    3

python:
  via: Create
  note: Give `Create` a range.
  code: |
    p | beam.Create(range(1, 4)) | beam.Map(print)
  output: |
    1
    2
    3

kio:
  names: [generate]
  code: |
    kio.generate(1, 4).forEach(console.log);
  output: |
    1
    2
    3

spark:
  names: [range]
  code: |
    spark.range(1, 4).show();
  output: |
    +---+
    | id|
    +---+
    |  1|
    |  2|
    |  3|
    +---+
