/** What differs between the families of algorithms, one class a family. */
@NullMarked
package dev.strand.shell.family;

import org.jspecify.annotations.NullMarked;
