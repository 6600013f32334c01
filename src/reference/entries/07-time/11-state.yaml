title: State
summary: Lets a DoFn remember something for each key and window, from one element to the next.
lessons: [state-and-timers]

java:
  names: [StateSpecs.value, StateSpecs.bag, StateSpecs.combining, StateSpecs.map, StateSpecs.set]
  code: |
    static class Tickets extends DoFn<KV<String, String>, Integer> {
      @StateId("sold")
      private final StateSpec<ValueState<Integer>> soldSpec = StateSpecs.value();

      @ProcessElement
      public void process(@StateId("sold") ValueState<Integer> sold, OutputReceiver<Integer> out) {
        sold.write(sold.read() == null ? 1 : sold.read() + 1);
        out.output(sold.read());
      }
    }

    pipeline
        .apply(Create.of(KV.of("ferry", "Ada"), KV.of("ferry", "Bram")))
        .apply(ParDo.of(new Tickets()))
        .apply(Log.ofElements());
  output: |
    1
    2

python:
  names:
    [ReadModifyWriteStateSpec, BagStateSpec, CombiningValueStateSpec, SetStateSpec, DoFn.StateParam]
  code: |
    from apache_beam.transforms.userstate import ReadModifyWriteStateSpec

    class Tickets(beam.DoFn):
        SOLD = ReadModifyWriteStateSpec("sold", beam.coders.VarIntCoder())

        def process(self, sale, sold=beam.DoFn.StateParam(SOLD)):
            sold.write((sold.read() or 0) + 1)
            yield sold.read()

    sales = p | beam.Create([("ferry", "Ada"), ("ferry", "Bram")])
    sales | beam.ParDo(Tickets()) | beam.Map(print)
  output: |
    1
    2

go:
  names:
    [
      state.MakeValueState,
      state.MakeBagState,
      state.MakeCombiningState,
      state.MakeMapState,
      state.MakeSetState,
    ]
  code: |
    type tickets struct {
    	Sold state.Value[int]
    }

    func (fn *tickets) ProcessElement(sp state.Provider, key int, name string) int {
    	sold, _, _ := fn.Sold.Read(sp)
    	fn.Sold.Write(sp, sold+1)
    	return sold + 1
    }

    func init() {
    	register.DoFn3x1[state.Provider, int, string, int](&tickets{})
    }

    sales := beam.AddFixedKey(s, beam.Create(s, "Ada", "Bram"))
    debug.Print(s, beam.ParDo(s, &tickets{Sold: state.MakeValueState[int]("sold")}, sales))
  output: |
    Elm: 1
    Elm: 2
