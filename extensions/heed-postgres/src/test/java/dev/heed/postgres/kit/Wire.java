package dev.heed.postgres.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;

/** A relay to the test's server, which can break a connection in the midst of a statement. */
public final class Wire implements AutoCloseable {
  private final ServerSocket door =
      new ServerSocket(0, 50, InetAddress.getAllByName("127.0.0.1")[0]);
  private final int serverPort = Postgres.port();
  private final List<Link> links = new CopyOnWriteArrayList<>();
  private final AtomicReference<Trap> trap = new AtomicReference<>();
  private final AtomicLong answers = new AtomicLong();
  private volatile long lostAnswer = Long.MAX_VALUE;
  private volatile boolean down;

  private record Trap(String text, CompletableFuture<Request> caught) {}

  public Wire() throws IOException {
    daemon(this::accept);
  }

  public int port() {
    return door.getLocalPort();
  }

  /** Has no pool, and so sends the text of every statement. */
  public DataSource source() {
    return Postgres.source(port(), "wire");
  }

  /**
   * Keeps back the next request that contains {@code text}, cuts its client off, and refuses new
   * connections until {@link #up}. The server's side stays open.
   */
  public CompletableFuture<Request> cutAt(String text) {
    Trap next = new Trap(text, new CompletableFuture<>());
    trap.set(next);
    return next.caught();
  }

  /** From now on, breaks a connection in place of passing on every {@code nth} answer. */
  public void loseAnswers(int nth) {
    lostAnswer = nth;
  }

  /** Breaks all connections, and refuses new ones. */
  public void down() {
    down = true;
    links.forEach(Link::close);
  }

  public void up() {
    down = false;
  }

  /** The connections that are open now stay so, and carry nothing any more. */
  public void goSilent() {
    links.forEach(link -> link.silent = true);
  }

  @Override
  public void close() throws IOException {
    door.close();
    down();
  }

  /** A request that was kept back. */
  public static final class Request {
    private final Link link;
    private final byte[] bytes;

    private Request(Link link, byte[] bytes) {
      this.link = link;
      this.bytes = bytes;
    }

    /** Passes it on, and returns once the server has dealt with it. */
    public void deliver() throws IOException {
      link.server.getOutputStream().write(bytes);
      link.server.shutdownOutput();
      Fixture.join(link.serverDone);
    }

    public void lose() {
      link.close();
    }
  }

  private void accept() throws IOException {
    while (!door.isClosed()) {
      Socket client = door.accept();
      if (down) {
        client.close();
      } else {
        Link link = new Link(client, new Socket(door.getInetAddress(), serverPort));
        links.add(link);
        daemon(link::requests);
        daemon(link::answers);
      }
    }
  }

  private final class Link {
    final Socket client;
    final Socket server;
    final CompletableFuture<Void> serverDone = new CompletableFuture<>();
    volatile boolean silent;

    Link(Socket client, Socket server) throws IOException {
      this.client = client;
      this.server = server;
      client.setTcpNoDelay(true);
      server.setTcpNoDelay(true);
    }

    void requests() throws IOException {
      byte[] buffer = new byte[65536];
      for (int n; (n = client.getInputStream().read(buffer)) > 0; ) {
        Trap set = trap.get();
        if (set != null
            && new String(buffer, 0, n, ISO_8859_1).contains(set.text())
            && trap.compareAndSet(set, null)) {
          down = true;
          silent = true;
          client.close();
          set.caught().complete(new Request(this, Arrays.copyOf(buffer, n)));
          return;
        } else if (!silent) {
          server.getOutputStream().write(buffer, 0, n);
        }
      }
      close();
    }

    void answers() throws IOException {
      byte[] buffer = new byte[65536];
      try {
        for (int n; (n = server.getInputStream().read(buffer)) > 0; ) {
          if (answers.incrementAndGet() % lostAnswer == 0) {
            return;
          } else if (!silent) {
            client.getOutputStream().write(buffer, 0, n);
          }
        }
      } finally {
        serverDone.complete(null);
        close();
      }
    }

    void close() {
      links.remove(this);
      try (server) {
        client.close();
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }
  }

  private interface Pump {
    void run() throws IOException;
  }

  private static void daemon(Pump pump) {
    Thread thread =
        new Thread(
            () -> {
              try {
                pump.run();
              } catch (IOException closed) {
                // That is how a pump ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
