package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Place;
import gridveil.base.Vector;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Reads MATLAB's binary files of level 5: a struct called mpc, or the loose tables of version 1. */
final class MatFileReader {
    private static final String SAVE_AS_V7 = "Save it again with save -v7.";

    /** Stands for a kind of array that no table of a case is. Its field is then warned of, or refused, by name. */
    private static final Value UNREAD = new Value.Cells(List.of());

    private final Place file;
    private final Workspace workspace = new Workspace();

    private MatFileReader(Place file) {
        this.file = file;
    }

    /** Refuses the two other kinds of file that go by the name .mat. */
    static boolean recognises(InputFile input) {
        if (input.startsWith("MATLAB 7.3")) {
            throw new InputException(input.place(), "this is a MAT-file of version 7.3, which is HDF5", SAVE_AS_V7);
        }
        if (input.startsWith("# Created by Octave")) {
            throw new InputException(input.place(), "this is in Octave's own text format", SAVE_AS_V7);
        }
        return input.startsWith("MATLAB 5.0");
    }

    static CaseTables read(InputFile input) {
        MatFileReader reader = new MatFileReader(input.place());
        try (Source source = Sources.wrap(input.bytes());
                MatFile mat = Mat5.newReader(source)
                        .setBufferAllocator(reader.new Allocator())
                        .readMat()) {
            mat.getEntries().forEach(entry -> reader.add(entry.getName(), entry.getValue()));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library trusts the sizes that a file states, and reports a damaged one in all of these ways.
            throw new InputException(input.place(), "this MAT-file is damaged", SAVE_AS_V7);
        }
        return MatpowerStruct.tables(input.place(), reader.workspace, List.of());
    }

    private void add(String name, Array array) {
        if (array instanceof Struct struct && struct.getNumElements() == 1) {
            struct.getFieldNames().forEach(field -> add(name + "." + field, struct.get(field)));
        } else {
            workspace.set(name, placeOf(name), value(name, array));
        }
    }

    private Value value(String name, Array array) {
        if (array instanceof us.hebi.matlab.mat.types.Sparse) {
            return UNREAD;
        }
        workspace.spend((double) array.getNumRows() * Math.max(array.getNumCols(), 1), placeOf(name));
        IntStream rows = IntStream.range(0, array.getNumElements() == 0 ? 0 : array.getNumRows());
        if (array instanceof Char text) {
            return new Value.Chars(rows.mapToObj(text::getRow).collect(Collectors.joining(" ")));
        }
        if (array instanceof Matrix matrix && !matrix.isComplex() && matrix.getNumDimensions() == 2) {
            return new Value.Table(rows.mapToObj(row -> new Row(
                            placeOf(name + " row " + (row + 1)),
                            Vector.tabulate(matrix.getNumCols(), column -> matrix.getDouble(row, column))))
                    .toList());
        }
        if (array instanceof Cell cell) {
            return new Value.Cells(rows.mapToObj(row -> IntStream.range(0, cell.getNumCols())
                            .mapToObj(column -> value(name, cell.get(row, column)))
                            .toList())
                    .toList());
        }
        return UNREAD;
    }

    private Place placeOf(String what) {
        return new Place(file.source() + " (" + what + ")", 0);
    }

    /** Keeps a file that states huge sizes within the limit, and the library away from native memory. */
    private final class Allocator implements us.hebi.matlab.mat.format.BufferAllocator {
        @Override
        public ByteBuffer allocate(int bytes) {
            workspace.spend(bytes / 8.0, file);
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
