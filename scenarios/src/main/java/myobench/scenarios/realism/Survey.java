package myobench.scenarios.realism;

import myobench.scenarios.data.Dataset;
import myobench.scenarios.questions.DesignAnswers;
import myobench.scenarios.work.Workers;

/** All that a comparison shows of one data set. */
record Survey(SignalStatistics statistics, DesignAnswers answers, ExampleTrials examples) {
    /** In one pass over the trials. */
    static Survey of(Dataset data, Workers workers) {
        SignalStatistics.Gatherer statistics = new SignalStatistics.Gatherer(data);
        ExampleTrials examples = new ExampleTrials(data);
        DesignAnswers answers = DesignAnswers.of(data, workers, (row, trial, layout) -> {
            statistics.accept(row, trial, layout);
            examples.accept(row, trial, layout);
        });
        return new Survey(statistics.finish(), answers, examples);
    }
}
