import apache_beam as beam


def first_factor(n):
    for candidate in range(2, n):
        if n % candidate:
            continue
        break
    else:
        return None
    return candidate


def collatz(n):
    steps = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        steps += 1
        if steps > 10:
            break
    else:
        return f"{steps} steps"
    return "many"


def grade(n):
    if n < 5:
        return "low"
    elif n < 9:
        pass
    else:
        return "high"


def name(n):
    match n:
        case 2 | 3:
            return "tiny"
        case other if other > 8:
            return f"{other}!"
        case _:
            pass
    match n % 2, str(n):
        case (0, _) | (-1, None):
            return "even"
        case [1, "7"]:
            return "seven"
        case _:
            return "some"


with beam.Pipeline() as p:
    numbers = p | beam.Create([2, 7, 9])
    numbers | beam.Map(lambda n: (first_factor(n), collatz(n), grade(n), name(n))) | beam.Map(print)
