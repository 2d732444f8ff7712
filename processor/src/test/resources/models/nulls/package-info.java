@NullMarked
package nulls;

import org.jspecify.annotations.NullMarked;
