import time
from datetime import datetime, timedelta, timezone

import apache_beam as beam


def dates(text):
    moment = datetime.strptime(text, "%Y-%m-%d %H:%M")
    later = moment + timedelta(days=1, hours=1.5)
    yield str(later), later.strftime("%a %d %b %y"), later.date(), later - moment, later.weekday()
    yield moment.replace(tzinfo=timezone.utc).timestamp(), moment.isoformat(), f"{moment:%H.%M}"
    yield moment.year, (later - moment).seconds, moment < later, time.strptime(text[:4], "%Y").tm_year
    yield datetime.fromtimestamp(86400, tz=timezone.utc), datetime(2020, 1, 2, second=3)


with beam.Pipeline() as p:
    p | beam.Create(["2024-02-28 23:00", "1999-12-31 00:05"]) | beam.FlatMap(dates) | beam.Map(print)
