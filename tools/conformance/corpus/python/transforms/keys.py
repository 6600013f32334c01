import apache_beam as beam

with beam.Pipeline() as p:
    keys = [1, "1", (1, "a"), (1, "a"), None, None, 1.5, ("x", (1, 2)), b"1", "__proto__"]
    (
        p
        | beam.Create(keys)
        | beam.Map(lambda key: (key, 1))
        | beam.GroupByKey()
        | beam.MapTuple(lambda key, ones: (key, len(list(ones))))
        | beam.Map(print)
    )
