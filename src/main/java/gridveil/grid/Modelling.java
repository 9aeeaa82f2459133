package gridveil.grid;

/**
 * How problems are stated on a grid.
 *
 * @param sharesVoltages whether zones under the ac model agree on their boundary voltages too, and not just on products
 *     of them. Only then is an agreed point a real AC solution.
 */
public record Modelling(Model model, boolean sharesVoltages) {
    public static final Modelling SOC = new Modelling(Model.SOC, false);
}
