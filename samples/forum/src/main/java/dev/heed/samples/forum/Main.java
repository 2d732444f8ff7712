package dev.heed.samples.forum;

import dev.heed.Heed;

/** Pages through users and their posts, and prints each part of the screen when it changes. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ObservableForum forum = ObservableForum.of(Forum.example());
    Browser browser = new Browser(forum);
    Heed.observe(() -> System.out.println(browser.describeUsers()));
    Heed.observe(() -> System.out.println(browser.describePosts()));

    System.out.println("> Search, and turn the page");
    browser.search.set("USER42");
    browser.users.next();

    System.out.println("> Show more posts");
    browser.posts.next();

    System.out.println("> Like the third");
    browser.posts.rows().at(2).likes().increment(5);

    System.out.println("> Like a post that is not shown");
    forum.posts().byKey(7).likes().increment();

    System.out.println("> Remove the users from user421 on");
    forum.users().removeIf(user -> user.id() >= 421);
  }
}
