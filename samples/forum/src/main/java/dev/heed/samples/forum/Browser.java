package dev.heed.samples.forum;

import static dev.heed.tables.Condition.containsIgnoreCase;
import static dev.heed.tables.Order.ascending;
import static dev.heed.tables.Order.descending;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.tables.Pager;
import dev.heed.tables.Query;
import dev.heed.tables.Table;

/** What a screen shows: a page of the users that match a search, and the posts of its first. */
final class Browser {
  final Observable<String> search = Heed.observable("");
  final Pager<User, ObservableUser> users;
  final Pager<Post, ObservablePost> posts;
  final ReadonlyObservable<Long> likes;

  Browser(ObservableForum forum) {
    users =
        Table.of(forum.users())
            .where(() -> containsIgnoreCase(ObservableUser::name, search.get()))
            .sortBy(ascending(ObservableUser::name))
            .paged(3);
    ReadonlyObservable<Integer> authorId = Heed.computed(() -> users.rows().at(0).id().get());
    Query<Post, ObservablePost> written =
        Table.of(forum.posts()).referringTo(ObservablePost::authorId, authorId);
    posts = written.sortBy(descending(ObservablePost::likes)).growing(2);
    likes = written.sumLong(Post::likes);
  }

  String describeUsers() {
    return "Users, page %d of %d: %s"
        .formatted(
            users.page().get() + 1,
            users.pageCount().get(),
            users.rows().get().stream().map(User::name).toList());
  }

  String describePosts() {
    return "  %d posts, %d likes: %s"
        .formatted(
            posts.total().get(),
            likes.get(),
            posts.rows().get().stream().map(post -> post.title() + " +" + post.likes()).toList());
  }
}
