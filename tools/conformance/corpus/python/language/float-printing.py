import apache_beam as beam


def forms(x):
    return x, x * 2, x + 1, round(x), round(x, 1), int(x), float(int(x)), str(x), -x, [x / 1]


with beam.Pipeline() as p:
    values = [5.0, 0.5, 2.5, -0.0, 0.1 + 0.2, 1e16, 1e-5, 123456.789, 2.675, 1_000.0, .25, 1e22]
    p | beam.Create(values) | beam.Map(lambda x: print(forms(x)))
    print(float("inf"), -float("inf"), float("nan"), 10 / 5, 2 ** 0.5, 1e3, 0 * -1, -0, 3 == 3.0)
    print(sum([0.5, 0.5]), sum([]), max(1, 2.0), min(1.0, 1), True + True, 0x1F, 0b101, 0o17)
