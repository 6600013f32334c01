title: Wait
summary: Holds elements back until other collections are complete, so that one side effect follows another.

java:
  names: [Wait.on]
  code: |
    PCollection<String> moored = pipeline.apply("Moor", Create.of("moored")).apply("First", Log.ofElements());
    pipeline.apply("Unload", Create.of("unloaded")).apply(Wait.on(moored)).apply("Second", Log.ofElements());
  output: |
    moored
    unloaded

python:
  names: [WaitOn]
  code: |
    moored = p | "Moor" >> beam.Create(["moored"]) | "First" >> beam.Map(print)
    p | "Unload" >> beam.Create(["unloaded"]) | beam.WaitOn(moored) | "Second" >> beam.Map(print)
  output: |
    moored
    unloaded

go:
  names: [wait.On]
  code: |
    moored := debug.Print(s, beam.Create(s, "moored"))
    debug.Print(s, wait.On(s, beam.Create(s, "unloaded"), moored))
  output: |
    Elm: moored
    Elm: unloaded
