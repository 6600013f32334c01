title: Write text
summary: Writes a line for each element. After a run, the files are in the Files tab.
lessons: [text-files]

java:
  names: [TextIO.write]
  code: |
    pipeline.apply(Create.of("rope", "tar")).apply(TextIO.write().to("stores").withSuffix(".txt"));

python:
  names: [WriteToText]
  code: |
    stores = p | beam.Create(["rope", "tar"])
    files = stores | beam.io.WriteToText("stores", file_name_suffix=".txt")
    files | beam.Map(print)
  output: |
    stores-00000-of-00001.txt

go:
  names: [textio.Write]
  code: |
    textio.Write(s, "stores.txt", beam.Create(s, "rope", "tar"))

typescript:
  names: [writeToText]
  code: |
    const stores = root.apply(beam.create(["rope", "tar"]));
    await stores.applyAsync(
      writeToText("stores", { fileNameSuffix: ".txt" }),
    );
    stores.map((line) => console.log("wrote", line));
  output: |
    wrote rope
    wrote tar

kio:
  names: [write]
  code: |
    kio
      .parallelize(["rope", "tar"])
      .write()
      .text("stores", { suffix: ".txt" });
