/**
 * What a plug-in is written against. It holds no actor, truth or seed. Start at {@link gridveil.spi.Extension}.
 *
 * <p>This package and those within it are public API. So are the values that they hand out: {@code Vector}, {@code Draws},
 * {@code NumberRanges} and {@code ParallelFor} of {@code gridveil.base}, and the records of {@code gridveil.grid}.
 */
package gridveil.spi;
