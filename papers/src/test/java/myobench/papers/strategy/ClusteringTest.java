package myobench.papers.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myobench.reports.Charts;
import myobench.reports.Figure;
import org.junit.jupiter.api.Test;

class ClusteringTest {
    /** Points at 0, 1, 1/8 and 3/8 on a line. */
    @Test
    void joinsGroupsAtTheirMeanDistance() {
        double[][] distances = {
            {0, 1, 0.125, 0.375}, {1, 0, 0.875, 0.625}, {0.125, 0.875, 0, 0.25}, {0.375, 0.625, 0.25, 0}
        };
        Figure.Cluster tree = Clustering.tree(List.of("a", "b", "c", "d"), distances);
        assertThat(tree)
                .isEqualTo(join(2.5 / 3, join(0.3125, join(0.125, leaf("a"), leaf("c")), leaf("d")), leaf("b")));
        assertThat(Charts.png(new Figure.Dendrogram("", "", "", tree))).isPresent();
    }

    private static Figure.Cluster leaf(String name) {
        return new Figure.Cluster(name, 0, List.of());
    }

    private static Figure.Cluster join(double distance, Figure.Cluster first, Figure.Cluster second) {
        return new Figure.Cluster("", distance, List.of(first, second));
    }
}
