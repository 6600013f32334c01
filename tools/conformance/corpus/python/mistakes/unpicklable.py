import apache_beam as beam

with open("audit.txt", "w") as audit:
    with beam.Pipeline() as p:
        p | beam.Create(["in", "out"]) | beam.Map(lambda event: audit.write(event + "\n"))
