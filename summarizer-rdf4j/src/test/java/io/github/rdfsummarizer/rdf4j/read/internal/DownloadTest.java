package io.github.rdfsummarizer.rdf4j.read.internal;

import static io.github.rdfsummarizer.rdf4j.read.internal.Collected.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.base.Throwables;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.internal.io.Compression;
import io.github.rdfsummarizer.rdf4j.read.internal.http.Credentials;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.eclipse.rdf4j.model.util.Values;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest {
  private static final byte[] BODY = Samples.bytes(Samples.NTRIPLES);

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Collected.ourThreads()).isEmpty();
  }

  private static String failure(Runnable read) {
    return catchThrowableOfType(UncheckedIOException.class, read::run).getMessage();
  }

  @Test
  void read_redirectedAndCompressed_resolvesAgainstWhereItEnded() throws IOException {
    byte[] packed = Samples.compress(Compression.GZIP, Samples.bytes("<#me> <urn:p> 1 ."));
    try (StandIn server =
        new StandIn(
            request -> {
              if (request.number() == 1) {
                request.with("Location", "v2/data?key=1").answer(302, "");
              } else {
                request.with("Content-Encoding", "gzip").answer(200, packed, packed.length);
              }
            })) {
      assertThat(Collected.from(Sources.of(server.url("/latest"))).model().subjects())
          .containsExactly(Values.iri(server.url("/v2/data#me").toString()));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void read_connectionDrops_takenUpAgain(boolean ranges) throws IOException {
    try (StandIn server =
        new StandIn(
            request -> {
              if (request.number() == 1) {
                request.with("ETag", "\"1\"").answer(200, BODY, 300);
              } else if (ranges && "bytes=300-".equals(request.header("Range"))) {
                request
                    .with("Content-Range", "bytes 300-" + (BODY.length - 1) + "/" + BODY.length)
                    .answer(206, Arrays.copyOfRange(BODY, 300, BODY.length), BODY.length);
              } else {
                request.answer(ranges ? 400 : 200, BODY, BODY.length);
              }
            })) {
      Collected.from(Sources.of(server.url("/a.nt"))).isTheSample();
    }
  }

  @Test
  void read_changedAfterADrop_fails() throws IOException {
    try (StandIn server =
        new StandIn(
            request ->
                request.answer(
                    200, Samples.bytes("#" + request.number() + "\n" + Samples.NTRIPLES), 300))) {
      assertThat(failure(() -> Collected.from(Sources.of(server.url("/a.nt")))))
          .contains("changed");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "429, 0, 4, gave up after 4",
    "503, 'Thu, 01 Jan 1970 00:00:00 GMT', 4, gave up",
    "503, 86400, 1, wait 86400 s"
  })
  void read_serverStaysBusy_retriesAreBounded(
      int status, String retryAfter, int requests, String message) throws IOException {
    try (StandIn server =
        new StandIn(request -> request.with("Retry-After", retryAfter).answer(status, ""))) {
      assertThat(failure(() -> Collected.from(Sources.of(server.url("/")))))
          .contains("" + status, message);
      assertThat(server.requests()).hasSize(requests);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "404, /, check the URL",
    "302, /, redirects (10)",
    "302, file:///data.nt, not an http"
  })
  void read_nothingThere_isBadInput(int status, String location, String message)
      throws IOException {
    try (StandIn server =
        new StandIn(request -> request.with("Location", location).answer(status, ""))) {
      assertThat(refusal(() -> Collected.from(Sources.of(server.url("/"))))).contains(message);
    }
  }

  @Test
  void credentials_followNoRedirectToAnotherServer() throws IOException {
    try (StandIn other = new StandIn(request -> request.answer(200, Samples.TURTLE));
        StandIn first =
            new StandIn(
                request ->
                    request
                        .with("Location", request.number() == 1 ? "/b" : other.url("/c"))
                        .answer(307, ""))) {
      Collected.from(
              ReadOptions.DEFAULT.withCredentials(Credentials.bearer("t0ken")),
              Sources.of(first.url("/a")))
          .isTheSample();
      assertThat(first.requests())
          .hasSize(2)
          .allMatch(request -> "Bearer t0ken".equals(request.header("Authorization")));
      assertThat(other.requests().get(0).header("Authorization")).isNull();
    }
  }

  @Test
  void credentials_forTheData_doNotGoToTheSchemasServer() throws IOException {
    try (StandIn server = new StandIn(request -> request.answer(200, Samples.TURTLE))) {
      Summarizer.of(Samples.MODEL)
          .credentials("ann", "pw")
          .schema(Summarizer.of(server.url("/s")))
          .load();
      assertThat(server.requests().get(0).header("Authorization")).isNull();
    }
  }

  @Test
  void credentials_inTheUrlAndEchoedBack_appearInNoMessage() throws IOException {
    try (StandIn server =
        new StandIn(
            request ->
                request.answer(
                    401,
                    "bad s3cr@t in "
                        + request.header("Authorization")
                        + " at "
                        + request.exchange().getRequestURI()))) {
      URI url = URI.create(server.url("/a?apikey=k3y").toString().replace("//", "//ann:s3cr%40t@"));
      InputException refused =
          catchThrowableOfType(InputException.class, () -> Collected.from(Sources.of(url)));
      String encoded = Base64.getEncoder().encodeToString(Samples.bytes("ann:s3cr@t"));

      assertThat(server.requests().get(0).header("Authorization")).isEqualTo("Basic " + encoded);
      assertThat(Throwables.getStackTraceAsString(refused))
          .contains("401", "check the credentials")
          .doesNotContain("s3cr", "k3y", encoded);
    }
  }

  @Test
  void interrupt_whileTheServerIsSilent_endsTheRead() throws IOException {
    Thread reader = Thread.currentThread();
    try (StandIn server =
        new StandIn(
            request -> {
              reader.interrupt();
              new CountDownLatch(1).await();
            })) {
      try {
        assertThatThrownBy(() -> Collected.from(Sources.of(server.url("/"))))
            .isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }
}
