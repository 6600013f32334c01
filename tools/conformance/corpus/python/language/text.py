import string

import apache_beam as beam


def describe(word):
    yield word, len(word), word.upper(), word.title(), word.capitalize(), word.swapcase()
    yield word.isalpha(), word.isdigit(), word.isupper(), word.find("a"), word.count("a")
    yield word.center(9, "*"), word.zfill(7), word.replace("a", "$&", 1), "-".join(word), word * 2
    yield word.startswith(("o", "O")), word.endswith("s"), [ord(c) for c in word], word.encode()
    yield word.translate(str.maketrans("", "", string.punctuation)), sorted(word), repr(word)


with beam.Pipeline() as p:
    words = p | beam.Create(["o'hara", "ÉTÉ", "🍓a", "-42", "straße", 'say "a"'])
    words | beam.FlatMap(describe) | beam.Map(print)

print("tab\there", r"raw\n", "\x41\u00e9\101", "a" "b", """two
lines""", "back`tick ${x}", b"by\xfftes", "\d")
