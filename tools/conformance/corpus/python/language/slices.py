import apache_beam as beam


def cut(items):
    yield items[-1], items[0], items[1:], items[:-1], items[::-1], items[::2], items[5:99]
    yield items[-2:], items[3:1], items[3:0:-1], items[:], items[-99:2], items[1::-1]
    try:
        yield items[len(items)]
    except IndexError as error:
        yield str(error)


with beam.Pipeline() as p:
    p | beam.Create(["harbour", [1, 2, 3, 4], (1, 2, 3), "a🍓b🥕"]) | beam.FlatMap(cut) | beam.Map(print)

row = [0, 1, 2, 3, 4]
row[-1] = 9
row[0], row[1] = row[1], row[0]
del row[2]
row[1:2] = ["x", "y"]
print(row)
del row[:2]
print(row)
