title: Collect into one
summary: Gathers the elements into one list, set or dictionary, which must fit in one worker's memory.

python:
  names: [ToList, ToSet, ToDict, ToListCombineFn, ToSetCombineFn, ToDictCombineFn]
  code: |
    kilos = p | beam.Create([4, 11, 7])
    kilos | beam.combiners.ToList() | beam.Map(sorted) | beam.Map(print)
  output: |
    [4, 7, 11]

spark:
  names: [collect_list, collect_set]
  note: Nulls are skipped, and the order is not fixed.
  code: |
    const catches = spark.createDataFrame(
      [[4], [11], [7], [null]],
      ["kilos"],
    );
    catches.agg(sort_array(collect_list("kilos")).alias("all")).show();
  output: |
    +----------+
    |       all|
    +----------+
    |[4, 7, 11]|
    +----------+
