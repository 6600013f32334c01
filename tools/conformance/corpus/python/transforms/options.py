import apache_beam as beam
from apache_beam.options.pipeline_options import PipelineOptions, StandardOptions


class Harbour(PipelineOptions):
    @classmethod
    def _add_argparse_args(cls, parser):
        parser.add_argument("--berths", type=int, default=2)
        parser.add_argument("--open", action="store_true")
        parser.add_value_provider_argument("--town", type=str, default="Kelp Bay")


options = PipelineOptions(["--berths=3", "--open", "--town=Gullhaven"], job_name="berths")
harbour = options.view_as(Harbour)
print(harbour.open, options.view_as(StandardOptions).streaming)

p = beam.Pipeline(options=options)
town = harbour.town
p | beam.Create(range(harbour.berths)) | beam.Map(lambda berth: print(town.get(), berth))
result = p.run()
result.wait_until_finish()
