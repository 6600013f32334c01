import apache_beam as beam

with beam.Pipeline() as p:
    names = p | "Names" >> beam.Create([1, 2])
    codes = p | "Codes" >> beam.Create([1])
    codes | beam.Map(lambda code, table: table[code], beam.pvalue.AsDict(names)) | beam.Map(print)
