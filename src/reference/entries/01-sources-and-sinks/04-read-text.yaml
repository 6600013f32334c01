title: Read text
summary: Makes an element of each line of the files that a path or a pattern names.
lessons: [text-files, csv]

java:
  names: [TextIO.read, TextIO.readAll]
  code: |
    pipeline.apply(TextIO.read().from("data/tides.txt")).apply(Log.ofElements());
  output: |
    high 06:10
    low 12:25

python:
  names: [ReadFromText, ReadAllFromText, ReadFromCsv]
  code: |
    p | beam.io.ReadFromText("data/tides.txt") | beam.Map(print)
  output: |
    high 06:10
    low 12:25

go:
  names:
    [
      textio.Read,
      textio.ReadAll,
      textio.ReadWithFilename,
      textio.Immediate,
      textio.ReadSdf,
      textio.ReadAllSdf,
    ]
  code: |
    debug.Print(s, textio.Read(s, "data/tides.txt"))
  output: |
    Elm: high 06:10
    Elm: low 12:25

typescript:
  names: [readFromText]
  code: |
    const lines = await root.applyAsync(readFromText("data/tides.txt"));
    lines.map(console.log);
  output: |
    high 06:10
    low 12:25

kio:
  names: [read]
  code: |
    kio.read().text("data/tides.txt").forEach(console.log);
  output: |
    high 06:10
    low 12:25
