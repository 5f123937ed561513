package myobench.scenarios.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.documents.Version;
import myobench.scenarios.Cohort;
import myobench.scenarios.SimulatedRecording;
import myobench.signals.Description;
import myobench.simulator.Setup;
import myobench.simulator.electrode.Electrodes;

/** Lays recordings out as an EMG-BIDS data set: a session for each day, and a task for each role. */
final class Bids {
    private static final String VERSION = "1.11.0";

    private Bids() {}

    /** The path of a recording's files, without their extensions. */
    static String stem(SimulatedRecording recording) {
        return prefix(recording) + "_emg";
    }

    static Description channels(SimulatedRecording recording) {
        return Description.of(
                IntStream.rangeClosed(1, recording.take().setup().layout().channels())
                        .mapToObj(c -> "EMG" + c)
                        .toList(),
                Description.MICROVOLTS);
    }

    /** Writes everything but the signals and their truth. */
    static void describe(Cohort cohort, Staging out) {
        ObjectNode dataset = Json.document()
                .put("Name", cohort.name())
                .put("BIDSVersion", VERSION)
                .put("DatasetType", "raw");
        dataset.putArray("GeneratedBy").addObject().put("Name", "myobench").put("Version", Version.NUMBER);
        out.write("dataset_description.json", Json.text(dataset));
        out.write(
                "README",
                "Signals simulated by myobench; no person was recorded. Beside each lies its ground truth, and\n"
                        + Export.MANIFEST + " lists the trials for myobench evaluate.\n");
        out.write(
                ".bidsignore",
                Export.MANIFEST + "\n" + DataFolder.CHECKSUM + "\n*.truth.json\n*.muaps.npy\n*.clean.*\n");
        out.write(
                "participants.tsv",
                table(
                        List.of("participant_id"),
                        cohort.recordings().stream()
                                .map(each -> List.of(subject(each)))
                                .distinct()));
        for (SimulatedRecording recording : cohort.recordings()) {
            out.write(stem(recording) + ".json", Json.text(sidecar(recording)));
            out.write(
                    prefix(recording) + "_channels.tsv",
                    table(
                            List.of("name", "type", "units"),
                            Stream.concat(
                                    channels(recording).names().stream()
                                            .map(name -> List.of(name, "EMG", Description.MICROVOLTS)),
                                    recording.targetNames().stream().map(name -> List.of(name, "MISC", "n/a")))));
            out.write(
                    prefix(recording) + "_events.tsv",
                    table(
                            List.of("onset", "duration", "trial_type"),
                            recording.take().schedule().trials().stream()
                                    .map(trial -> List.of(
                                            Numbers.plain(trial.startS()),
                                            Numbers.plain(trial.endS() - trial.startS()),
                                            trial.label()))));
        }
    }

    private static ObjectNode sidecar(SimulatedRecording recording) {
        Setup setup = recording.take().setup();
        Electrodes electrodes = setup.electrodes();
        boolean paired = recording.take().montage().leads().get(0).sites().size() > 1;
        ObjectNode sidecar = Json.document()
                .put("TaskName", Names.of(recording.role()))
                .put("SamplingFrequency", setup.amplifier().rateHz())
                .put("PowerLineFrequency", setup.noise().mains().frequencyHz())
                .put("RecordingType", "continuous")
                .put("RecordingDuration", recording.take().schedule().durationS())
                .put("SoftwareFilters", "n/a")
                .put("EMGChannelCount", electrodes.count())
                .put("EMGReference", paired ? "Bipolar" : "A distant, silent reference")
                .put("EMGPlacementScheme", "Other")
                .put(
                        "EMGPlacementSchemeDescription",
                        "Simulated " + Names.of(electrodes.kind()) + " electrodes in the layout "
                                + Names.of(electrodes.layout()) + " on the "
                                + Names.of(setup.body().limb()));
        sidecar.putObject("HardwareFilters")
                .putObject("Second-order Butterworth")
                .put("HighPassHz", setup.amplifier().highPassHz())
                .put("LowPassHz", setup.amplifier().lowPassHz());
        return sidecar;
    }

    private static String subject(SimulatedRecording recording) {
        return "sub-" + (recording.subject().length() == 1 ? "0" : "") + recording.subject();
    }

    private static String prefix(SimulatedRecording recording) {
        String session = "ses-day" + recording.take().setup().day();
        return subject(recording) + "/" + session + "/emg/" + subject(recording) + "_" + session + "_task-"
                + Names.of(recording.role());
    }

    private static String table(List<String> header, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(header), rows)
                .map(row -> row.stream()
                        .map(cell -> cell.replaceAll("\\p{Cc}", " ").replaceFirst("^[-+=@]", "'$0"))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }
}
