/** The state that commands share: corpora, the registry, and the user's choices. */
@NullMarked
package dev.strand.shell.session;

import org.jspecify.annotations.NullMarked;
