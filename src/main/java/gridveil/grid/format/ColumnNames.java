package gridveil.grid.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** MATPOWER's named constants, in the order in which its idx functions return them. That is not the column order. */
enum ColumnNames {
    IDX_BUS(
            "PQ=1 PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q MU_VMAX MU_VMIN"),
    IDX_BRCH(
            "F_BUS=1 T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX"),
    IDX_GEN(
            "GEN_BUS=1 PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN PC1=11 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF"),
    IDX_COST("PW_LINEAR=1 POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST");

    record Constant(String name, int value) {}

    /** A name without a number has one more than the name before. */
    private final String listing;

    ColumnNames(String listing) {
        this.listing = listing;
    }

    static Optional<ColumnNames> returnedBy(String function) {
        return Stream.of(values())
                .filter(each -> each.name().toLowerCase(Locale.ROOT).equals(function))
                .findFirst();
    }

    List<Constant> constants() {
        List<Constant> constants = new ArrayList<>();
        int value = 0;
        for (String entry : listing.split(" ", -1)) {
            String[] parts = entry.split("=", -1);
            value = parts.length > 1 ? Integer.parseInt(parts[1]) : value + 1;
            constants.add(new Constant(parts[0], value));
        }
        return constants;
    }
}
