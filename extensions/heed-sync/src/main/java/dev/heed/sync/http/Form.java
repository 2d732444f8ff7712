package dev.heed.sync.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.sync.internal.http.Request;
import java.io.ByteArrayOutputStream;
import java.util.UUID;

/** A {@code multipart/form-data} body that holds one file. */
record Form(String field, String fileName) {
  /** The boundary follows from the content, so that a resend is the same to the byte. */
  void fill(Request request, String contentType, byte[] content) {
    String boundary = "heed-" + UUID.nameUUIDFromBytes(content);
    String text = new String(content, ISO_8859_1);
    while (text.contains(boundary)) {
      boundary = "heed-" + UUID.nameUUIDFromBytes(boundary.getBytes(UTF_8));
    }
    String head =
        String.join(
            "\r\n",
            "--" + boundary,
            "Content-Disposition: form-data; name=%s; filename=%s"
                .formatted(quote(field), quote(fileName)),
            "Content-Type: " + contentType,
            "",
            "");
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes(head.getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
    request.body("multipart/form-data; boundary=" + boundary, body.toByteArray());
  }

  /** As browsers do, and the backslash too, with which many parsers would escape the quote. */
  private static String quote(String name) {
    return '"'
        + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A").replace("\\", "%5C")
        + '"';
  }
}
