title: Timers
summary: Calls a DoFn back at a time of its choosing, once for each key and window however often it is set.
lessons: [state-and-timers]

java:
  names: [TimerSpecs.timer]
  code: |
    static class LastCall extends DoFn<KV<String, String>, String> {
      @TimerId("leave")
      private final TimerSpec leaveSpec = TimerSpecs.timer(TimeDomain.EVENT_TIME);

      @ProcessElement
      public void process(@TimerId("leave") Timer leave) {
        leave.set(Instant.ofEpochSecond(60));
      }

      @OnTimer("leave")
      public void onLeave(OutputReceiver<String> out) {
        out.output("all aboard");
      }
    }

    pipeline
        .apply(Create.of(KV.of("ferry", "Ada"), KV.of("ferry", "Bram")))
        .apply(ParDo.of(new LastCall()))
        .apply(Log.ofElements());
  output: |
    all aboard

python:
  names: [TimerSpec, on_timer, DoFn.TimerParam]
  code: |
    from apache_beam.transforms.timeutil import TimeDomain
    from apache_beam.transforms.userstate import TimerSpec, on_timer

    class LastCall(beam.DoFn):
        LEAVE = TimerSpec("leave", TimeDomain.WATERMARK)

        def process(self, sale, leave=beam.DoFn.TimerParam(LEAVE)):
            leave.set(60)

        @on_timer(LEAVE)
        def on_leave(self):
            yield "all aboard"

    sales = p | beam.Create([("ferry", "Ada"), ("ferry", "Bram")])
    sales | beam.ParDo(LastCall()) | beam.Map(print)
  output: |
    all aboard

go:
  names: [timers.InEventTime, timers.InProcessingTime, timers.WithTag, timers.WithOutputTimestamp]
  code: |
    type lastCall struct {
    	Leave timers.EventTime
    }

    func (fn *lastCall) ProcessElement(tp timers.Provider, key int, name string, emit func(string)) {
    	fn.Leave.Set(tp, time.Unix(60, 0))
    }

    func (fn *lastCall) OnTimer(tp timers.Provider, key int, timer timers.Context, emit func(string)) {
    	emit("all aboard")
    }

    func init() {
    	register.DoFn4x0[timers.Provider, int, string, func(string)](&lastCall{})
    }

    sales := beam.AddFixedKey(s, beam.Create(s, "Ada", "Bram"))
    debug.Print(s, beam.ParDo(s, &lastCall{Leave: timers.InEventTime("leave")}, sales))
  output: |
    Elm: all aboard
