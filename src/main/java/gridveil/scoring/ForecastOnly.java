package gridveil.scoring;

import gridveil.grid.Grid;
import gridveil.opf.CentralProblem;
import gridveil.opf.ControlArea;
import gridveil.opf.Settlement;
import gridveil.scenario.Setup;
import java.util.List;
import java.util.Optional;

/** What sharing nothing costs: exports are scheduled by the optimum of the public forecast, and settled like any others. */
final class ForecastOnly {
    private ForecastOnly() {}

    /** In $/h. Empty without a forecast, or if the solver finds no solution. */
    static Optional<Double> cost(Setup setup) {
        return setup.forecast().flatMap(forecast -> {
            Grid assumed = setup.grid()
                    .withBuses(bus -> forecast.prior(bus.id())
                            .map(prior -> setup.neighbours().withLoad(bus, prior.median()))
                            .orElse(bus))
                    .withSlack(bus -> bus.demandMw() != 0, true);
            if (!(CentralProblem.solve(assumed) instanceof CentralProblem.Optimal optimum)) {
                return Optional.empty();
            }
            List<ControlArea> areas =
                    ControlArea.of(setup.grid(), setup.partition().split(assumed));
            return Settlement.solve(
                            setup.grid(),
                            areas.stream()
                                    .map(area -> area.commitment(optimum.point()))
                                    .toList())
                    .map(settled -> settled.point().dispatch().cost());
        });
    }
}
