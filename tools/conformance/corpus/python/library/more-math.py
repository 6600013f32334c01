import csv
import io
import math

import apache_beam as beam


def facts(n):
    yield math.lcm(n, 4), math.lcm(), math.lcm(0, 0), math.isqrt(n), math.isqrt(10**40), math.isqrt(0)
    yield math.comb(n, 2), math.comb(60, 30), math.comb(2, n), math.perm(n, 2), math.perm(n)
    yield math.fsum([0.1] * 10), math.dist((0, 0), (3, 4)), math.modf(-2.5), math.modf(n)
    yield math.copysign(n, -0.0), math.cbrt(8), math.exp2(n), math.tau, math.prod([n], start=2)
    yield issubclass(KeyError, LookupError), issubclass(bool, (str, int)), issubclass(int, str)
    for quoting in [csv.QUOTE_MINIMAL, csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC, csv.QUOTE_NONE]:
        out = io.StringIO()
        csv.writer(out, quoting=quoting).writerow(["a", n])
        yield out.getvalue().strip(), next(csv.reader(['"a",1'], quoting=quoting))


with beam.Pipeline() as p:
    p | beam.Create([6]) | beam.FlatMap(facts) | beam.Map(print)
