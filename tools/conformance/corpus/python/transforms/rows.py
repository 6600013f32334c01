import apache_beam as beam

with beam.Pipeline() as p:
    sales = (
        p
        | beam.Create([("cod", 2, 1.5), ("cod", 1, 2.0), ("eel", 5, 4.0)])
        | beam.MapTuple(lambda fish, kilos, price: beam.Row(fish=fish, kilos=kilos, price=price))
    )
    (
        sales
        | beam.GroupBy("fish")
        .aggregate_field("kilos", sum, "total")
        .aggregate_field(lambda sale: sale.kilos * sale.price, max, "best")
        | beam.Map(lambda row: (row.fish, row.total, row.best))
        | beam.Map(print)
    )
    sales | beam.Select("fish", cheap=lambda sale: sale.price < 2) | "Show" >> beam.Map(print)
