"""Counts words, in the shape of a command-line program."""

import argparse
import logging
import re

import apache_beam as beam
from apache_beam.io import ReadFromText, WriteToText
from apache_beam.options.pipeline_options import PipelineOptions, SetupOptions


def run(argv=None, save_main_session=False):
    parser = argparse.ArgumentParser(description="Counts words")
    parser.add_argument("--input", dest="source", default="data/log.txt", help="What to read")
    parser.add_argument("--min-count", type=int, default=1)
    known, others = parser.parse_known_args(argv)
    options = PipelineOptions(others)
    options.view_as(SetupOptions).save_main_session = save_main_session

    with beam.Pipeline(options=options) as p:
        counts = (
            p
            | ReadFromText(known.source)
            | "Split" >> beam.FlatMap(lambda line: re.findall(r"[a-z']+", line.lower())).with_output_types(str)
            | beam.combiners.Count.PerElement()
            | beam.Filter(lambda pair, least: pair[1] >= least, least=known.min_count)
        )
        counts | beam.MapTuple("{}: {}".format) | WriteToText("counts", file_name_suffix=".txt")
        counts | "Log" >> beam.Map(lambda pair: logging.info("%s seen %d times", *pair))
    logging.debug("not shown")


if __name__ == "__main__":
    logging.getLogger().setLevel(logging.INFO)
    run(["--min-count", "2"])
