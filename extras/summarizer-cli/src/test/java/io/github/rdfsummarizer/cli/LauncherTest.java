package io.github.rdfsummarizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launchers of a checkout that is built already, with a tiny program as its jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path ROOT = Path.of("../..");
  private static final String SPARK = "extras/summarizer-spark/summarize-local";
  private static final String JAR = "extras/summarizer-cli/target/summarize.jar";

  @TempDir Path folder;
  private Path checkout;
  private Script script;

  static final class Program {
    public static void main(String[] args) {}
  }

  @BeforeEach
  void checkOut() throws IOException {
    checkout = folder.resolve("a checkout");
    script = new Script(folder);
    for (String name : List.of(JAR, "extras/summarizer-spark/target/summarize-spark.jar")) {
      Path target = Files.createDirectories(checkout.resolve(name).getParent());
      writeJar(checkout.resolve(name));
      Files.createFile(target.resolve("spark-classpath"));
      Files.createFile(target.resolve("launcher-built"));
    }
    try (Stream<Path> tools = Files.walk(ROOT.resolve("tools"))) {
      for (Path file :
          Stream.concat(tools, Stream.of("summarize", SPARK).map(ROOT::resolve)).toList()) {
        Files.copy(file, checkout.resolve(ROOT.relativize(file)));
      }
    }
  }

  private static void writeJar(Path file) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Program.class.getName());
    String entry = Program.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
        InputStream bytes = Program.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      bytes.transferTo(jar);
    }
  }

  /** Acts as a Java of that version, which prints its arguments and notes each archive it makes. */
  private void pretendJava(String version) throws IOException {
    script.replace(
        "java",
        """
        case $* in
          *-fullversion*) echo 'openjdk full version "%s"' >&2 ;;
          *ArchiveClassesAtExit*) echo %1$s >>archives ;;
          *) printf '[%%s]' "$@" ;;
        esac
        """
            .formatted(version));
  }

  private void assertStartsFromTheArchive() throws Exception {
    script.environment.put("JAVA_OPTS", "-Xlog:class+load");
    assertThat(script.run(checkout.resolve("summarize")).out().lines())
        .filteredOn(line -> line.contains("$Program "))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  @Test
  void theArchiveFollowsTheCheckoutAndAnOlderJar() throws Exception {
    // JDK 17 archives only its own classes where the jar's path has a space.
    checkout = Files.move(checkout, folder.resolve("checkout"));
    assertStartsFromTheArchive();

    checkout = Files.move(checkout, folder.resolve("moved"));
    assertStartsFromTheArchive();

    Files.setLastModifiedTime(checkout.resolve(JAR), FileTime.fromMillis(1_000_000_000_000L));
    assertStartsFromTheArchive();
  }

  @Test
  void theArchiveIsMadeOnceForEachJdk() throws Exception {
    for (String version : List.of("17.0.1+12", "17.0.1+12", "17.0.2+8", "26-ea+3", "26-ea+3")) {
      pretendJava(version);
      assertThat(script.run(checkout.resolve("summarize")).status()).isZero();
    }

    assertThat(folder.resolve("archives")).hasContent("17.0.1+12\n17.0.2+8\n26-ea+3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unset LC_ALL LC_CTYPE LANG", "export LC_ALL=POSIX"})
  void namesNeedNotBeAsciiWhereNoLocaleIsSet(String setting) throws Exception {
    String line =
        "name=$(printf 'caf\\303\\251'); mv 'a checkout' $name; $name/summarize && mv $name back";

    assertThat(script.run(Path.of("sh"), "-c", setting + ";" + line))
        .isEqualTo(new Script.Result(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"summarize", SPARK})
  void linksAreFollowedWithoutGnuReadlink(String launcher) throws Exception {
    script.replace("readlink", "echo 'readlink: illegal option -- f' >&2; exit 1");
    pretendJava("17");
    script.environment.put("JAVA_OPTS", "-Xmx1g -Dall=*");
    Files.createSymbolicLink(folder.resolve("first"), Path.of("a checkout", launcher));
    Path link = Files.createSymbolicLink(folder.resolve("other/second"), folder.resolve("first"));

    Script.Result result = script.run(link, "two words", "*", "");

    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .contains("[-Xmx1g][-Dall=*]", "[" + checkout.toRealPath() + "/extras/")
        .endsWith("[two words][*][]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summarize", SPARK})
  void anOldBrokenOrMissingJavaIsAFailureAndNoFinding(String launcher) throws Exception {
    for (String version : List.of("1.8.0_452-b09", "9", "11.0.27+6", "16.0.2+7")) {
      pretendJava(version);
      assertFails(launcher, version);
    }
    script.replace("java", "echo 'Unable to locate a Java Runtime.' >&2; exit 1");
    assertFails(launcher, "Unable to locate");
    script.environment.put("JAVA_HOME", folder.resolve("nowhere").toString());
    assertFails(launcher, "JAVA_HOME");
  }

  private void assertFails(String launcher, String cause) throws Exception {
    Script.Result result = script.run(checkout.resolve(launcher));
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("Java 17 or newer is needed", cause);
  }
}
