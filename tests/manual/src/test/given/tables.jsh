import dev.heed.tables.*;
ObservableForum forum;
Table<Integer, Post, ObservablePost> posts;
