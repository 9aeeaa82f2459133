package gridveil.grid.format;

import gridveil.base.Text;

/**
 * One word of a MATLAB file.
 *
 * @param spaced whether a blank precedes it, which inside brackets separates elements
 */
record Token(Kind kind, String text, int line, boolean spaced) {
    enum Kind {
        NAME,
        NUMBER,
        STRING,
        SYMBOL,
        NEWLINE,
        END
    }

    /** Whether this is the given symbol or keyword. */
    boolean is(String spelling) {
        return (kind == Kind.SYMBOL || kind == Kind.NAME) && text.equals(spelling);
    }

    boolean endsStatement() {
        return kind == Kind.NEWLINE || kind == Kind.END || is(";") || is(",");
    }

    String describe() {
        return switch (kind) {
            case NEWLINE -> "the end of the line";
            case END -> "the end of the file";
            default -> Text.quote(text);
        };
    }
}
