package dev.heed.samples.offline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A laptop edits a list while the server is down, and is restarted. A phone then edits the same
 * row, and in the end both have all the edits.
 *
 * <p>Argument: the directory under which the two keep their files.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Path parent = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "target"));
    Path files = Files.createTempDirectory(parent, "offline");
    TodoServer server = new TodoServer();
    server.start();
    try {
      run(server, files.resolve("laptop"), files.resolve("phone"));
    } finally {
      server.stop();
    }
  }

  /** Edits are sent by themselves. The calls of sync() are there to wait, before printing. */
  private static void run(TodoServer server, Path laptopFiles, Path phoneFiles) throws IOException {
    try (Device laptop = new Device(laptopFiles, server.url())) {
      laptop.todos.add(Todo.of("Buy milk"));
      laptop.sync.sync().join();
      laptop.show("Laptop, online");

      server.stop();
      laptop.todos.at(0).title().set("Buy oat milk");
      laptop.todos.add(Todo.of("Water the plants"));
      laptop.show("Laptop, offline");
    }
    try (Device laptop = new Device(laptopFiles, server.url())) {
      laptop.show("Laptop, restarted");
    }

    server.start();
    try (Device phone = new Device(phoneFiles, server.url())) {
      phone.sync.sync().join();
      phone.todos.at(0).done().toggle();
      phone.sync.sync().join();
      phone.show("Phone, meanwhile");

      try (Device laptop = new Device(laptopFiles, server.url())) {
        laptop.sync.sync().join();
        laptop.show("Laptop, online again");
      }
      phone.sync.sync().join();
      phone.show("Phone, in the end");
    }
  }
}
