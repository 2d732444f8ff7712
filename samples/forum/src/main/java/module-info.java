import org.jspecify.annotations.NullMarked;

/** A program that pages through users and their posts. */
@NullMarked
module dev.heed.samples.forum {
  requires dev.heed.tables;
  requires static org.jspecify;
}
