import math

import apache_beam as beam


def fibonacci(n):
    a, b = 0, 1
    for _ in range(n):
        a, b = b, a + b
    return a


def doubled(times):
    value = 1
    for _ in range(times):
        value += value
    return value


def facts(n):
    big = fibonacci(n)
    yield n, big, big % 1000, big // 7, big > 2 ** 53, len(str(big))
    yield n, doubled(n) - 1, math.factorial(n // 4), 1 << n, (1 << n) >> (n - 2)
    yield n, 9007199254740993 + n, int("123456789012345678901") * n, f"{2 ** n:,}"


with beam.Pipeline() as p:
    p | beam.Create([10, 79, 100]) | beam.Map(lambda n: str(list(facts(n)))) | beam.Map(print)
    wide = p | "Wide" >> beam.Create([94906267, 3000000001])
    wide | beam.Map(lambda n: n * n) | beam.CombineGlobally(sum) | "Show" >> beam.Map(print)
