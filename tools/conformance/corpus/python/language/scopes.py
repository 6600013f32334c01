import apache_beam as beam

total = 0


def bump():
    global total
    total += 1


def counter():
    count = 0

    def step(by=1):
        nonlocal count
        count += by
        return count

    return step


def scopes(n):
    if n > 1:
        size = "big"
    else:
        size = "small"
    for i in range(n):
        last = i
    late = []
    for j in range(3):
        late.append(lambda: j)
    step = counter()
    step()
    list = [i * 2 for i in range(2)]
    new, this, len = 1, 2, 3
    if (half := n / 2) > 1:
        size += "!"
    return size, i, last, [f() for f in late], step(5), list, new + this + len, half


bump()
bump()
print(total)
with beam.Pipeline() as p:
    p | beam.Create([1, 3]) | beam.Map(scopes) | beam.Map(print)
