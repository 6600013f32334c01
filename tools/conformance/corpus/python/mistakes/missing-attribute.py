import apache_beam as beam
from typing import NamedTuple


class Author(NamedTuple):
    surname: str


class Book(NamedTuple):
    title: str
    author: Author


with beam.Pipeline() as p:
    books = p | beam.Create([Book("Emma", Author("Austen"))])
    books | beam.Map(lambda book: f"{book.title} by {book.surname}") | beam.Map(print)
