package gridveil.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the pieces of a network. */
final class Islands {
    private Islands() {}

    /** The pieces that these buses form by the branches among them, each starting with its first bus in this order. */
    static List<List<Integer>> of(List<Integer> buses, List<Branch> branches) {
        Map<Integer, List<Integer>> unvisited = new LinkedHashMap<>();
        buses.forEach(bus -> unvisited.put(bus, new ArrayList<>()));
        for (Branch branch : branches) {
            Optional.ofNullable(unvisited.get(branch.from())).ifPresent(next -> next.add(branch.to()));
            Optional.ofNullable(unvisited.get(branch.to())).ifPresent(next -> next.add(branch.from()));
        }
        List<List<Integer>> islands = new ArrayList<>();
        while (!unvisited.isEmpty()) {
            List<Integer> island = new ArrayList<>();
            Deque<Integer> reached =
                    new ArrayDeque<>(List.of(unvisited.keySet().iterator().next()));
            for (Integer bus = reached.poll(); bus != null; bus = reached.poll()) {
                List<Integer> next = unvisited.remove(bus);
                if (next != null) {
                    island.add(bus);
                    reached.addAll(next);
                }
            }
            islands.add(List.copyOf(island));
        }
        return islands;
    }
}
