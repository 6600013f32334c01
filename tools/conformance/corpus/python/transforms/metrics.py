import apache_beam as beam
from apache_beam.metrics import Metrics
from apache_beam.metrics.metric import MetricsFilter


class Measure(beam.DoFn):
    def __init__(self):
        beam.DoFn.__init__(self)
        self.empty = Metrics.counter(self.__class__, "empty")
        self.lengths = Metrics.distribution("lines", "lengths")

    def process(self, line):
        if not line.strip():
            self.empty.inc()
        self.lengths.update(len(line))


p = beam.Pipeline()
p | beam.io.ReadFromText("data/log.txt") | beam.ParDo(Measure())
result = p.run()
result.wait_until_finish()
for counter in result.metrics().query(MetricsFilter().with_name("empty"))["counters"]:
    print(counter.key.metric.name, counter.result)
lengths = result.metrics().query()["distributions"]
print([(d.result.min, d.result.max, d.result.mean) for d in lengths if d.key.metric.name == "lengths"])
