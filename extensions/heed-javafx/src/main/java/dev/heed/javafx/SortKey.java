package dev.heed.javafx;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import javafx.scene.control.TableColumn;
import org.jspecify.annotations.Nullable;

/** One column of a table's sort order, as it was when the table was sorted. */
final class SortKey<T extends @Nullable Object> {
  private final TableColumn<T, ?> column;
  private final Comparator<@Nullable Object> comparator;
  private final boolean descending;

  /** The default comparator collates both texts afresh each time, which takes seconds in all. */
  private final @Nullable Collator collator;

  @SuppressWarnings("unchecked") // It is given the column's own values only.
  SortKey(TableColumn<T, ?> column) {
    this.column = column;
    this.comparator = (Comparator<@Nullable Object>) column.getComparator();
    this.descending = column.getSortType() == TableColumn.SortType.DESCENDING;
    this.collator =
        TableColumn.DEFAULT_COMPARATOR.equals(comparator) ? Collator.getInstance() : null;
  }

  @Nullable Object read(T row) {
    return column.getCellData(row);
  }

  /** What {@link #compare} takes in place of {@code value}. */
  @Nullable Object prepare(@Nullable Object value) {
    return collator != null && value instanceof String text
        ? collator.getCollationKey(text)
        : value;
  }

  int compare(@Nullable Object a, @Nullable Object b) {
    return descending ? ascending(b, a) : ascending(a, b);
  }

  private int ascending(@Nullable Object a, @Nullable Object b) {
    return collator != null && a instanceof CollationKey left && b instanceof CollationKey right
        ? left.compareTo(right)
        : comparator.compare(plain(a), plain(b));
  }

  private @Nullable Object plain(@Nullable Object value) {
    return collator != null && value instanceof CollationKey key ? key.getSourceString() : value;
  }
}
