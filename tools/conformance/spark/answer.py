"""Reads tables and queries from a JSON file, and prints PySpark's answers as JSON."""

import contextlib
import decimal
import io
import json
import logging
import math
import operator
import pathlib
import re
import sys

from pyspark.errors import PySparkException
from pyspark.sql import SparkSession, functions
from pyspark.sql.classic.column import Column

# TypeScript has no operator overloading, so the queries use the names of Spark's Java API.
JAVA_NAMES = {
    "plus": operator.add,
    "minus": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "mod": operator.mod,
    "equalTo": operator.eq,
    "notEqual": operator.ne,
    "gt": operator.gt,
    "geq": operator.ge,
    "lt": operator.lt,
    "leq": operator.le,
    "and_": operator.and_,
    "or_": operator.or_,
    "as_": Column.alias,
    "startsWith": Column.startswith,
    "endsWith": Column.endswith,
}


def add_java_names():
    for name, method in JAVA_NAMES.items():
        setattr(Column, name, lambda self, other, method=method: method(self, other))


def to_frame(query, spark, names):
    if query["kind"] == "sql":
        return spark.sql(query["query"])
    return eval(re.sub(r"\b(and|or|as|not)\(", r"\1_(", query["query"]), names)


def plain(value):
    """A value as JSON holds it. A number that JSON or JavaScript cannot hold becomes text."""
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, decimal.Decimal):
        return float(value)
    if isinstance(value, int) and abs(value) >= 2**53:
        return str(value)
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    return value


def answer(query, spark, names):
    for key, value in query["conf"].items():
        spark.conf.set(key, value)
    try:
        frame = to_frame(query, spark, names)
        with contextlib.redirect_stdout(io.StringIO()) as shown:
            frame.show(*query["show"])
        return {"dtypes": frame.dtypes, "rows": plain(frame.collect()), "shown": shown.getvalue()}
    except PySparkException as error:
        return {"error": error.getCondition()}
    finally:
        for key in query["conf"]:
            spark.conf.unset(key)


def main():
    request = json.loads(pathlib.Path(sys.argv[1]).read_text(encoding="utf-8"))
    logging.disable()
    add_java_names()
    spark = (
        SparkSession.builder.master("local[2]")
        .config("spark.ui.enabled", "false")
        .config("spark.ui.showConsoleProgress", "false")
        .config("spark.sql.shuffle.partitions", "2")
        .getOrCreate()
    )
    spark.sparkContext.setLogLevel("OFF")
    names = {**vars(functions), "spark": spark, "not_": operator.invert}
    names.update(null=None, true=True, false=False)
    for name, table in request["tables"].items():
        names[name] = spark.createDataFrame(table["rows"], table["schema"]).cache()
        names[name].createOrReplaceTempView(name)
    answers = {query["id"]: answer(query, spark, names) for query in request["queries"]}
    json.dump(answers, sys.stdout)


main()
