import apache_beam as beam
from apache_beam.coders import VarIntCoder
from apache_beam.transforms.timeutil import TimeDomain
from apache_beam.transforms.userstate import BagStateSpec, CombiningValueStateSpec, TimerSpec, on_timer


class Flush(beam.DoFn):
    BAG = BagStateSpec("bag", VarIntCoder())
    COUNT = CombiningValueStateSpec("count", combine_fn=sum)
    END = TimerSpec("end", TimeDomain.WATERMARK)

    def process(
        self,
        element,
        window=beam.DoFn.WindowParam,
        bag=beam.DoFn.StateParam(BAG),
        count=beam.DoFn.StateParam(COUNT),
        end=beam.DoFn.TimerParam(END),
    ):
        bag.add(element[1])
        count.add(1)
        end.set(window.end - 1)

    @on_timer(END)
    def flush(self, key=beam.DoFn.KeyParam, bag=beam.DoFn.StateParam(BAG), count=beam.DoFn.StateParam(COUNT)):
        yield key, sorted(bag.read()), count.read()
        bag.clear()


with beam.Pipeline() as p:
    (
        p
        | beam.Create([("a", 1), ("a", 3), ("b", 2), ("a", 14)])
        | beam.Map(lambda pair: beam.window.TimestampedValue(pair, pair[1]))
        | beam.WindowInto(beam.window.FixedWindows(10))
        | beam.ParDo(Flush())
        | beam.Map(print)
    )
