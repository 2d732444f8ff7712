package dev.heed.sync.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.Report;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Holds the sync to its promises, knowing only what users did, what they were told, and what the
 * server held.
 */
final class Auditor {
  /** A value that one field of one card has had. */
  record Fact(String origin, int field, String value) {}

  /** The card that a user saw, and what they made of it. Either may be null. */
  record Deed(Card before, Card after, boolean isDiscard) {}

  /** What must be on the server at the end, unless it is released. */
  private final Set<Fact> owed = new LinkedHashSet<>();

  /** What a user has knowingly overwritten, or was told is gone. */
  private final Set<Fact> released = new HashSet<>();

  private final Set<String> deleted = new LinkedHashSet<>();
  private final Set<String> deletesReportedUndone = new HashSet<>();

  /** How often each unique value has come onto the server, less the reports that it would again. */
  private final Map<Fact, Integer> arrivals = new LinkedHashMap<>();

  void stored(Deed deed) {
    Set<Fact> before = facts(deed.before());
    Set<Fact> after = facts(deed.after());
    for (Fact fact : minus(before, after)) {
      if (deed.after() != null && !deed.isDiscard() && fact.field() != Card.SHARED) {
        owed.remove(fact);
      } else {
        released.add(fact);
      }
    }
    if (!deed.isDiscard()) {
      for (Fact fact : minus(after, before)) {
        if (fact.field() != Card.SHARED) {
          owed.removeIf(old -> old.origin().equals(fact.origin()) && old.field() == fact.field());
        }
        owed.add(fact);
      }
      if (deed.after() == null) {
        deleted.add(deed.before().origin());
      }
    }
  }

  void reported(Report<?> report) {
    Set<Fact> local = facts(report.local());
    Set<Fact> remote = facts(report.remote());
    Set<Fact> kept = facts(report.kept());
    released.addAll(minus(local, kept));
    released.addAll(minus(remote, kept));
    if (report.kind() == Report.Kind.CONFLICT) {
      minus(kept, remote).forEach(fact -> arrivals.merge(fact, -1, Integer::sum));
    }
    Set<String> here = origins(report.local());
    Set<String> there = origins(report.remote());
    for (String origin : origins(report.kept())) {
      if (!here.contains(origin) || !there.contains(origin)) {
        deletesReportedUndone.add(origin);
      }
    }
    if (report.kind() == Report.Kind.UNKNOWN_OUTCOME) {
      // The server may have the row, whatever became of it here.
      deletesReportedUndone.addAll(here);
    }
  }

  void serverChanged(Object before, Object after) {
    minus(facts(after), facts(before)).forEach(fact -> arrivals.merge(fact, 1, Integer::sum));
  }

  void check(List<Card> server) {
    Set<Fact> held = facts(new Board(server));
    assertThat(minus(minus(owed, held), released)).as("edits lost without a report").isEmpty();
    assertThat(minus(deleted, deletesReportedUndone))
        .as("deletes lost without a report")
        .noneMatch(origins(new Board(server))::contains);
    assertThat(arrivals.keySet())
        .as("edits applied twice")
        .noneMatch(fact -> fact.field() == Card.SHARED && arrivals.get(fact) > 1);
  }

  private static Set<Fact> facts(Object value) {
    Set<Fact> facts = new LinkedHashSet<>();
    for (Card card : Card.in(value)) {
      for (int field = 0; field <= Card.SHARED; field++) {
        if (!card.field(field).isEmpty()) {
          facts.add(new Fact(card.origin(), field, card.field(field)));
        }
      }
    }
    return facts;
  }

  private static Set<String> origins(Object value) {
    return Card.in(value).stream().map(Card::origin).collect(Collectors.toSet());
  }

  private static <E> Set<E> minus(Set<E> all, Set<E> some) {
    Set<E> rest = new LinkedHashSet<>(all);
    rest.removeAll(some);
    return rest;
  }
}
