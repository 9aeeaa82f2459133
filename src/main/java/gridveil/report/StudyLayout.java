package gridveil.report;

import gridveil.results.StudyPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a study's settings are arranged in charts: one varied key runs along them, and the others form groups. */
final class StudyLayout {
    private static final String EPSILON = "privacy.epsilon";

    /** The settings that differ in the leading key alone, in the order of its values. */
    record Group(String name, List<Integer> settings) {}

    private final StudyPlan plan;
    private final int leading;

    /** ε leads if it is varied, then the first key with numbers for values, then the last key. */
    StudyLayout(StudyPlan plan) {
        this.plan = plan;
        leading = plan.keys().contains(EPSILON)
                ? plan.keys().indexOf(EPSILON)
                : IntStream.range(0, plan.keys().size())
                        .filter(plan::isNumeric)
                        .findFirst()
                        .orElse(plan.keys().size() - 1);
    }

    Chart.Axis axis() {
        return new Chart.Axis(
                leading < 0 ? "" : keyName(leading),
                false,
                groups().get(0).settings().stream().map(this::label).toList());
    }

    /** Whether the values along the axis are numbers, so that a line may join them. */
    boolean isOrdered() {
        return leading >= 0
                && (plan.isNumeric(leading) || plan.keys().get(leading).equals(EPSILON));
    }

    String fullName(int setting) {
        return groupName(setting).isEmpty() ? name(setting) : groupName(setting) + ", " + name(setting);
    }

    String name(int setting) {
        return leading < 0 ? label(setting) : keyName(leading) + " = " + label(setting);
    }

    List<Group> groups() {
        Map<String, List<Integer>> groups = IntStream.range(0, plan.settings().size())
                .boxed()
                .collect(Collectors.groupingBy(this::groupName, LinkedHashMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> new Group(group.getKey().isEmpty() ? plan.name() : group.getKey(), group.getValue()))
                .toList();
    }

    private String groupName(int setting) {
        List<String> labels = plan.settings().get(setting);
        return IntStream.range(0, labels.size())
                .filter(key -> key != leading)
                .mapToObj(key -> labels.get(key).matches("[\\d-].*|true|false")
                        ? keyName(key) + " = " + labels.get(key)
                        : labels.get(key))
                .collect(Collectors.joining(", "));
    }

    String label(int setting) {
        return leading < 0 ? "all runs" : plan.settings().get(setting).get(leading);
    }

    private String keyName(int key) {
        return plan.keys().get(key).equals(EPSILON) ? "ε" : plan.keys().get(key).replaceFirst(".*\\.", "");
    }
}
