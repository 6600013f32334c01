from collections import Counter, OrderedDict, defaultdict

import apache_beam as beam


def containers(text):
    table = {2: "two", "1": "one", 1: "uno", (1, 2): None, "__proto__": 0}
    table[1.0] = "float"
    yield table, table.get(3), table.get(3, 0), table.pop(2), list(table), len(table)
    groups = defaultdict(list)
    tally = {}
    for word in text.split():
        groups[len(word)].append(word)
        tally[word[0]] = tally.get(word[0], 0) + 1
        tally[word[0].lower()] += 1
    yield dict(groups), tally, Counter(text).most_common(2), OrderedDict(b=1), str(tally.keys())
    yield list(Counter("aba").elements())
    items = alias = [3, 1]
    items += (2,)
    items.extend("ab")
    items.insert(0, items.pop())
    items.remove(1)
    yield alias, items.index(2), items.count(3), items + [0], [0] * 2, (1,) + (2,)
    yield {1, 2} | {3}, {1, 2} & {2}, {1, 2} - {1}, {1} <= {1, 2}, set(), dict(zip("ab", range(2)))


with beam.Pipeline() as p:
    p | beam.Create(["fog and sun at sea"]) | beam.FlatMap(containers) | beam.Map(print)
