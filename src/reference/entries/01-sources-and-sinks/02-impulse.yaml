title: Impulse
summary: Emits one empty element, to set a function going that makes its own data.

java:
  names: [Impulse.create]
  code: |
    pipeline
        .apply(Impulse.create())
        .apply(MapElements.into(TypeDescriptors.strings()).via(nothing -> "cast off"))
        .apply(Log.ofElements());
  output: |
    cast off

python:
  names: [Impulse]
  code: |
    p | beam.Impulse() | beam.Map(lambda _: "cast off") | beam.Map(print)
  output: |
    cast off

go:
  names: [beam.Impulse, periodic.Impulse]
  code: |
    func order(_ []byte) string {
    	return "cast off"
    }

    debug.Print(s, beam.ParDo(s, order, beam.Impulse(s)))
  output: |
    Elm: cast off

typescript:
  names: [impulse]
  code: |
    root
      .apply(beam.impulse())
      .map(() => "cast off")
      .map(console.log);
  output: |
    cast off
