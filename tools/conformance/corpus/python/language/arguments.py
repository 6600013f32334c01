import functools

import apache_beam as beam


def label(name, prefix="<", suffix=">", *, loud=False):
    text = prefix + name + suffix
    return text.upper() if loud else text


def gather(first, *others, **options):
    return first, others, options


def remember(item, seen=[]):
    seen.append(item)
    return list(seen)


def logged(fn):
    @functools.wraps(fn)
    def wrapper(*args, **kwargs):
        return "logged", fn(*args, **kwargs)

    return wrapper


@logged
def area(width, height=2):
    return width * height


def calls(name):
    yield label(name), label(name, suffix="]"), label(suffix="}", name=name, loud=True)
    yield label(*[name, "("]), label(name, **{"suffix": ")"}), area(3), area(3, 4)
    yield gather(1), gather(1, 2, 3, a=4), gather(*name, **{"b": 5})
    yield remember(1), remember(2), remember(3, [])
    yield functools.partial(label, suffix="!")(name), [f() for f in [lambda n=n: n for n in (1, 2)]]


with beam.Pipeline() as p:
    names = p | beam.Create(["ab"])
    names | beam.FlatMap(calls) | beam.Map(print)
    names | beam.Map(label, suffix="?", loud=True) | "Show" >> beam.Map(print)
