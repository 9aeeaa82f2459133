package gridveil.coordination;

import gridveil.opf.Terms;

/** A zone's answer, with the terms that it answers. */
record Exchange(Terms terms, Message.Answer answer) {}
