package myobench.papers.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.reports.Figure;

/** Hierarchical clustering by average linkage. */
final class Clustering {
    private record Group(Figure.Cluster tree, List<Integer> members) {}

    private Clustering() {}

    /** Joins the two groups whose members are nearest on average, until one is left. */
    static Figure.Cluster tree(List<String> names, double[][] distances) {
        List<Group> groups = new ArrayList<>();
        IntStream.range(0, names.size())
                .forEach(i -> groups.add(new Group(new Figure.Cluster(names.get(i), 0, List.of()), List.of(i))));
        while (groups.size() > 1) {
            int first = 0;
            int second = 1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < groups.size(); i++) {
                for (int j = i + 1; j < groups.size(); j++) {
                    double distance = between(groups.get(i), groups.get(j), distances);
                    if (distance < least) {
                        least = distance;
                        first = i;
                        second = j;
                    }
                }
            }
            Group absorbed = groups.remove(second);
            List<Integer> members = new ArrayList<>(groups.get(first).members());
            members.addAll(absorbed.members());
            List<Figure.Cluster> parts = List.of(groups.get(first).tree(), absorbed.tree());
            groups.set(first, new Group(new Figure.Cluster("", least, parts), members));
        }
        return groups.get(0).tree();
    }

    private static double between(Group a, Group b, double[][] distances) {
        double sum = 0;
        for (int i : a.members()) {
            for (int j : b.members()) {
                sum += distances[i][j];
            }
        }
        return sum / (a.members().size() * b.members().size());
    }
}
