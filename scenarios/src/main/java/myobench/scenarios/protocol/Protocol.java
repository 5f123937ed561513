package myobench.scenarios.protocol;

/** How trials are divided between training and testing. */
public enum Protocol {
    ROLES("Trains on the train rows and tests on the test rows."),
    SAME_DAY("Trains on one half of a day and tests on the other, both ways round."),
    CROSS_DAY("Trains on the first day and tests on all later days."),
    MULTI_DAY("Trains on one half of every day together and tests on the other halves, both ways round."),
    BEST_DAY("Tests on the last day, with the earlier day whose model does best on the other earlier days."),
    LEAVE_DAY_OUT("Tests on each day in turn, trained on all the others."),
    LEAVE_SUBJECT_OUT("Tests on each subject in turn, trained on all the others."),
    LEAVE_REPETITION_OUT("Tests on each repetition in turn, trained on all the others.");

    private final String summary;

    Protocol(String summary) {
        this.summary = summary;
    }

    public String summary() {
        return summary;
    }
}
