import functools
import heapq
import itertools
import math
import operator
import statistics

import apache_beam as beam


def figures(values):
    yield math.sqrt(values[0]), math.floor(-2.5), math.ceil(2.1), math.pow(2, 3), math.log10(1000)
    yield statistics.mean(values), statistics.median(values), heapq.nlargest(2, values), math.pi
    yield functools.reduce(operator.mul, values, 1), list(itertools.accumulate(values))
    yield [(k, list(g)) for k, g in itertools.groupby(values, key=lambda v: v > 3)]
    yield list(itertools.combinations(values[:3], 2)), list(filter(None, map(round, [0.5, 1.5])))


with beam.Pipeline() as p:
    p | beam.Create([[16, 4, 1, 3], [2.25, 1, 8]]) | beam.FlatMap(figures) | beam.Map(print)
