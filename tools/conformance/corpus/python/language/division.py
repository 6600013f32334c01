import apache_beam as beam


def divide(a, b):
    return a, b, a / b, a // b, a % b, divmod(a, b), -a // b, a ** 2, abs(a) ** -1


with beam.Pipeline() as p:
    pairs = p | beam.Create([(7, 2), (-7, 2), (7, -2), (-8, -4), (7.5, 2), (-7.5, 2.0), (6, 3.0)])
    pairs | beam.MapTuple(divide) | beam.Map(print)
    numbers = p | "Numbers" >> beam.Create([-3, -2, 0, 5])
    numbers | beam.Map(lambda n: (n % 2, n % 2 == 0, n * -1, -n, n // 2, ~n)) | "Show" >> beam.Map(print)
