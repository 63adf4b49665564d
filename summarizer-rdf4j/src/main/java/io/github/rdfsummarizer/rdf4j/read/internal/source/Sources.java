package io.github.rdfsummarizer.rdf4j.read.internal.source;

import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.rdf4j.internal.libraries.Feature;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.http.Address;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;

/** Makes sources. None reads anything before it is asked to, or closes what it was given. */
public final class Sources {
  private Sources() {}

  /** Returns the statements of a model or any other iterable. */
  public static Source of(Iterable<? extends Statement> statements) {
    return new IterableSource(requireNonNull(statements));
  }

  /** Returns what a query on {@code repository} would see, in one consistent read. */
  public static Source of(Repository repository) {
    return StoreSource.of(requireNonNull(repository));
  }

  /** Returns what a query on {@code connection} would see, uncommitted changes included. */
  public static Source of(RepositoryConnection connection) {
    return StoreSource.of(requireNonNull(connection));
  }

  /** Returns a file, an archive or a folder. */
  public static Source of(Path path) {
    Feature.READING.require();
    return new PathSource(requireNonNull(path), null);
  }

  /** Returns whether reading a file or a folder opens an existing file. */
  public static boolean opens(Path input, Path file) throws IOException {
    return Files.isDirectory(input)
        ? Listing.of(input).holds(file)
        : Files.exists(input) && Files.isSameFile(input, file);
  }

  /** Returns a stream, which can be read once. The extension of {@code name} hints at a format. */
  public static Source of(InputStream stream, String name) {
    Feature.READING.require();
    return new StreamSource(requireNonNull(stream), requireNonNull(name));
  }

  /** Returns the dump at an http(s) URL, or the file at a file URL. */
  public static Source of(URI url) {
    if ("file".equalsIgnoreCase(url.getScheme())) {
      return of(Path.of(url));
    }
    Feature.DOWNLOADING.require();
    return new UrlSource(new Address(url));
  }

  /** Returns all data behind a SPARQL endpoint. */
  public static Source endpoint(URI url) {
    Feature.READING_ENDPOINTS.require();
    return new EndpointSource(new Address(url));
  }
}
