package myobench.signals.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myobench.documents.BadInputException;

/** Files that people have and that are not read, each with the way to one that is. */
final class UnreadFormats {
    /** {@code extensions} and {@code signature} are regular expressions; an empty signature fits nothing. */
    private record Known(String extensions, String signature, String what, String advice) {
        boolean begins(String head) {
            return !signature.isEmpty()
                    && Pattern.compile(signature, Pattern.DOTALL).matcher(head).lookingAt();
        }
    }

    private static final String WITH_MNE = "open it in MNE-Python or its own software, and export it as EDF";

    private static final List<Known> KNOWN = List.of(
            new Known("acq", "", "a BIOPAC AcqKnowledge file", "in AcqKnowledge, save it as a MATLAB or text file"),
            new Known("adicht|adidat", "", "a LabChart file", "in LabChart, export it as a MATLAB or text file"),
            new Known("adibin", "CFWB", "a LabChart binary file", "in LabChart, export it as a MATLAB or text file"),
            new Known("hpf", "", "a Delsys EMGworks file", "export it as CSV or MAT with the Delsys File Utility"),
            new Known("shpf|delsys", "", "a Delsys Trigno file", "export it as CSV from Trigno Discover"),
            new Known("smrx?", ".{2}\\(C\\) CED", "a CED Spike2 file", "in Spike2, export it as MATLAB data"),
            new Known("cfs", "CEDFILE", "a CED Signal file", "in Signal, export it as MATLAB data"),
            new Known("otb", "", "a file of the older OT BioLab", "open it in OTBioLab+, and export it as MAT or CSV"),
            new Known(
                    "poly5|s00", "POLY SAMPLE FILE", "a TMSi Poly5 file", "convert it to EDF or XDF with TMSi's tools"),
            new Known("tdf", "", "a BTS file", "export it as .emt text or C3D from BTS's software"),
            new Known("qtm", "", "a Qualisys file", "in Qualisys Track Manager, export it as C3D, MAT or TSV"),
            new Known("x1d|x2d", "", "a Vicon Nexus file", "in Nexus, save the trial as C3D or export it as CSV"),
            new Known("tdms", "TDSm", "a LabVIEW TDMS file", "export it as CSV, or as HDF5 with npTDMS"),
            new Known("abf", "ABF[ 2][\\x00-\\x08]", "an Axon file", "export it as text from Clampfit"),
            new Known("rh[ds]", "", "an Intan file", "load it with Intan's MATLAB reader, and save it as MAT"),
            new Known("gdf", "GDF \\d\\.\\d", "a GDF file", "convert it to EDF with BioSig's save2gdf"),
            new Known("fif", "", "an MNE FIF file", WITH_MNE),
            new Known("cnt", "", "a Neuroscan or ANT Neuro file", WITH_MNE),
            new Known("ns[1-6]|nev", "NEURAL(CD|SG|EV)", "a Blackrock file", "load it with NPMK, and save it as MAT"),
            new Known("parquet", "PAR1[\\x00-\\x1F]", "a Parquet table", "save it as CSV, as pandas does with to_csv"),
            new Known("feather|arrow", "ARROW1", "an Arrow table", "save it as CSV, as pandas does with to_csv"),
            new Known("pkl|pickle|pt", "\\x80[\\x02-\\x05]", "a Python pickle", "save its array with numpy.save"),
            new Known("rds|rdata", "", "an R file", "save it with write.csv"),
            new Known(
                    "xls|xlsb|ods|numbers", "", "a spreadsheet of another kind than .xlsx", "save it as .xlsx or CSV"),
            new Known("mp3|m4a|flac|ogg|aiff?", "", "sound of another kind than WAV", "save it as uncompressed WAV"),
            new Known("zip|gz|bz2|xz|7z|rar|zst", "", "a compressed archive", "unpack it, and name a recording in it"));

    /** For each file that is only a part of a recording, the header that is to be named instead. */
    private static final List<Known> PARTS = List.of(
            new Known("eeg|dat|seg|vmrk", "", "a BrainVision recording", "vhdr"),
            new Known("dat", "", "a WFDB record", "hea"),
            new Known("fdt", "", "an EEGLAB data set", "set"));

    private UnreadFormats() {}

    /**
     * Refuses a file that is known not to be read. It is asked before a file is taken for text, as bare samples may
     * look like that.
     */
    static void refuse(Path file, byte[] head) {
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        String extension = stem.isEmpty() ? "" : name.substring(stem.length()).toLowerCase(Locale.ROOT);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        boolean binary = start.chars().anyMatch(code -> code < '\t') && !start.matches("(?s)(\\xFF\\xFE|\\xFE\\xFF).*");
        for (Known part : PARTS) {
            Path header = file.resolveSibling(stem + part.advice);
            if (extension.matches(part.extensions) && (binary || extension.equals("vmrk")) && Files.exists(header)) {
                throw new BadInputException(file + ": is a part of " + part.what + "; name its header, " + header);
            }
        }
        Optional<Known> known = Stream.concat(
                        KNOWN.stream().filter(each -> each.begins(start)),
                        KNOWN.stream().filter(each -> extension.matches(each.extensions)))
                .filter(each -> binary)
                .findFirst();
        if (known.isPresent()) {
            throw new BadInputException(
                    file + ": is " + known.get().what + ", which is not read; " + known.get().advice);
        }
    }
}
