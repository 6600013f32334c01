import type {
  Graph,
  GroupWork,
  ParDoWork,
  SourceWork,
  Step,
  StreamWork,
  WindowWork,
} from "../model";
import type { Execution } from "./execution";
import { BatchGroupOperator } from "./grouping/batch-group-operator";
import { WindowedGroupOperator } from "./grouping/windowed-group-operator";
import type { Operator } from "./operators/operator";
import { ParDoOperator } from "./operators/par-do";
import { FlattenOperator, ReshuffleOperator, WindowOperator } from "./operators/routing";
import { SourceOperator, StreamOperator } from "./operators/source";
import { StatefulOperator } from "./state/stateful-operator";

/** Makes an operator of each step, and joins it to the outlets of the steps before it. */
export function wire({ steps }: Graph, execution: Execution): Operator[] {
  const { cluster } = execution;
  const operators = steps.map((step) => {
    const operator = operatorFor(cluster?.host(step) ?? step, execution);
    const entrance = cluster?.entranceOf(operator) ?? operator;
    step.inputs.forEach((input) => execution.outletOf(input).connect(operator, entrance));
    return operator;
  });
  cluster?.watchOutputs();
  return operators;
}

/**
 * In each tick every operator advances once, upstream ones first. A stream plays one event a
 * tick. A batch needs one tick in all, since its sources' watermarks jump to the end.
 */
export function drive(operators: Operator[], execution: Execution): void {
  do {
    for (const operator of operators) {
      execution.within(operator, () => {
        execution.cluster?.deliver(operator);
        operator.advance();
      });
    }
    execution.tick++;
  } while (operators.some((operator) => operator.hasMoreEvents()));
  operators.forEach((operator) => execution.within(operator, () => operator.finish()));
}

function operatorFor(step: Step, execution: Execution): Operator {
  switch (step.work.kind) {
    case "source":
      return new SourceOperator(step as Step<SourceWork>, execution);
    case "stream":
      return new StreamOperator(step as Step<StreamWork>, execution);
    case "parDo":
      return step.work.stateful
        ? new StatefulOperator(step as Step<ParDoWork>, execution)
        : new ParDoOperator(step as Step<ParDoWork>, execution);
    case "group": {
      const { timeline } = execution.recorder;
      return timeline
        ? new WindowedGroupOperator(step as Step<GroupWork>, execution, timeline)
        : new BatchGroupOperator(step as Step<GroupWork>, execution);
    }
    case "window":
      return new WindowOperator(step as Step<WindowWork>, execution);
    case "flatten":
      return new FlattenOperator(step, execution);
    case "reshuffle":
      return new ReshuffleOperator(step, execution);
  }
}
