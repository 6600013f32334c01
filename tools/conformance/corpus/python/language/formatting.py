import apache_beam as beam


def show(name, amount):
    width = 8
    yield f"{name:>8}|{name:<8}|{name:^8}|{name!r}|{amount:{width}.2f}|{amount=}|{{{name}}}"
    yield f"{amount:,}|{amount:+.0f}|{amount:e}|{amount:.1%}|{amount:010.3f}|{amount:g}|${amount}"
    yield "%s has %5.1f, %d, %-6s| %r %%" % (name, amount, amount, name, name)
    yield "%(who)s" % {"who": name} + " %s" % [amount] + " %03d" % 7
    yield "{} {}|{n}|{d[k]}".format(name, amount, n=None, d={"k": True})
    yield "{1}{0}{1}".format(name, "/") + "{who}".format(**{"who": name})
    yield f"{name.upper()} {amount > 2} {[name]} {None} {255:#x} {5:03b} {'a' if amount else 'b'}"


with beam.Pipeline() as p:
    rows = p | beam.Create([("cod", 1234.5), ("🍓", 2), ("eel", -0.125), ("ray", 3.0)])
    rows | beam.FlatMapTuple(show) | beam.Map(print)

print("a", 1, sep="-", end="!\n")
