package myobench.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.documents.Version;
import myobench.scoring.Expectation;
import myobench.scoring.Interval;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import myobench.scoring.Observations;
import myobench.scoring.metrics.GestureMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportTest {
    private static final Measurement ACCURACY =
            new Measurement(GestureMetrics.TRIAL_ACCURACY, 0.8, 50, new Interval(0.7, 0.9), Map.of());
    private static final Measurement LATENCY = Measurement.of(GestureMetrics.LATENCY, Double.NaN, 0);
    private static final Figure CHART = new Figure.Ranges("Spread", "", "uV", List.of(new Figure.Range("a", 1, 2, 3)));

    @TempDir
    Path folder;

    @Test
    void refusesToReportNothing() {
        assertThatThrownBy(() -> new Report(List.of())).isInstanceOf(BadInputException.class);
    }

    @Test
    void thePageOpensWithTheVerdictAndEveryFailure() throws IOException {
        write(outcome("good", List.of(CHART), 0.5), outcome("bad", List.of(), 0.85), outcome("close", List.of(), 0.75));
        String page = Files.readString(folder.resolve("index.html"));
        assertThat(page)
                .containsSubsequence(
                        "<h1>Failed</h1>",
                        "2 of 3 expectations met",
                        "href=\"#scenario-2\">bad</a>: trialAccuracy is 0.8, expected at least 0.85",
                        "Marginal",
                        "<nav",
                        "0.7 to 0.9",
                        "not measured",
                        "data:image/png;base64,iVBOR",
                        "myobench run good",
                        "myobench " + Version.NUMBER)
                .doesNotContain("<script", "http:", "https:");
    }

    @Test
    void junitHasACaseForEachExpectationAndSkipsAnOutcomeWithNone() throws Exception {
        write(outcome("mixed", List.of(), 0.5, 0.85), outcome("open", List.of()));
        Document xml = junit();
        assertThat(xml.getDocumentElement().getAttribute("tests")).isEqualTo("3");
        assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
        assertThat(Stream.of("testsuite", "testcase", "failure", "skipped")
                        .map(tag -> xml.getElementsByTagName(tag).getLength()))
                .containsExactly(2, 3, 1, 1);
    }

    @Test
    void aReportWithNoExpectationsDoesNotClaimToPass() throws IOException {
        write(outcome("open", List.of()));
        assertThat(Files.readString(folder.resolve("index.html")))
                .contains("<h1>Measured</h1>", "neither passes nor fails")
                .doesNotContain("Passed");
    }

    @Test
    void jsonHasNullForWhatWasNotMeasured() throws IOException {
        Outcome outcome = outcome("bad", List.of(), 0.85);
        outcome.details().put("subjects", 3).put("passed", true);
        write(outcome);
        JsonNode json = Json.read(folder.resolve("result.json"), "result");
        assertThat(json.at("/passed").asText()).isEqualTo("false");
        JsonNode scenario = json.at("/scenarios/0");
        assertThat(scenario.fieldNames())
                .toIterable()
                .containsExactly(
                        "name", "passed", "seed", "command", "measurements", "expectations", "subjects", "remarks");
        assertThat(scenario.at("/passed").asText()).isEqualTo("false");
        assertThat(scenario.at("/measurements").toString().replace('"', '\''))
                .isEqualTo(
                        "{'trialAccuracy':{'value':0.8,'unit':'','count':50,'interval':[0.7,0.9],'populationInterval':null},"
                                + "'latencyMs':{'value':null,'unit':'ms','count':0,'interval':null,'populationInterval':null}}");
    }

    @Test
    void namesStayText() throws Exception {
        String plain = "<b>&\"'{{seed}}]]>\n\u00E9\uD83D\uDCAA";
        String name = plain + "\u0001\uD800";
        List<String> names = List.of(name);
        write(outcome(
                name,
                List.of(
                        new Figure.Table(name, name, names, List.of(names)),
                        new Figure.Confusion(name, name, names, names, new long[][] {{1}}),
                        new Figure.Ranges(name, name, name, List.of(new Figure.Range(name, 1, 2, 3)))),
                0.85));
        assertThat(Files.readString(folder.resolve("index.html")))
                .contains("&lt;b&gt;&amp;&#34;&#39;{{seed}}")
                .doesNotContain("<b>", "\u0001");
        assertThat(((Element) junit().getElementsByTagName("testsuite").item(0)).getAttribute("name"))
                .isEqualTo(plain + "\uFFFD\uFFFD");
        assertThat(Json.read(folder.resolve("result.json"), "result")
                        .at("/scenarios/0/name")
                        .asText())
                .startsWith(plain + "\u0001");
    }

    @Test
    void confusionFindsTheRightAnswerByItsName() {
        Figure confusion = new Figure.Confusion(
                "", "", List.of("a", "b", "c"), List.of("none", "b", "a"), new long[][] {{1, 0, 3}, {0, 0, 0}, {2, 0, 0}
                });
        assertThat(HtmlPage.render(new Report(List.of(outcome("x", List.of(confusion)))), Optional.empty()))
                .containsSubsequence("--share:0.250", "\"value\">0.750<", "\"value\">–<", "\"value\">0.000<");
    }

    @Test
    void withoutFontsThePageKeepsItsTablesAndSaysWhy() {
        Figure table = new Figure.Table("", "", List.of("subject", "day"), List.of(List.of("s1", "")));
        assertThat(HtmlPage.render(new Report(List.of(outcome("x", List.of(CHART, table)))), Optional.of("Install it")))
                .contains("Install it", "could not be drawn", "<tr><td>s1</td><td></td></tr>")
                .doesNotContain("<img");
    }

    private static Outcome outcome(String name, List<Figure> figures, double... leastAccuracies) {
        List<Expectation> expectations = Arrays.stream(leastAccuracies)
                .mapToObj(least -> new Expectation(ACCURACY, new Limit(least, null)))
                .toList();
        return new Outcome(
                name,
                7,
                name,
                "myobench run " + name,
                new Findings(List.of(ACCURACY, LATENCY), Observations.NONE, figures, Json.object()),
                expectations);
    }

    private void write(Outcome... outcomes) {
        Report report = new Report(List.of(outcomes));
        try (Staging out = new Staging(folder)) {
            report.write(out, report.toJson());
            out.commit();
        }
    }

    private Document junit() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile());
    }
}
