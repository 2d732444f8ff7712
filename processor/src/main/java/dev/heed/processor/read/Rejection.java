package dev.heed.processor.read;

/** Ends the reading of one model. The others go on. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  Rejection(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  /** What is wrong, and where. */
  public Finding finding() {
    return finding;
  }
}
