package io.github.rdfsummarizer.cli.internal;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multimaps;
import java.lang.reflect.Member;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** The text of {@code --help}: what most people need, and then the other options by job. */
final class HelpPage {
  private static final String MAIN = "Options:";

  private static final ImmutableSet<String> MOST_USED =
      ImmutableSet.of("--output", "--shapes", "--schema");

  /** The heading of each job, and the classes that declare its options. */
  private static final ImmutableListMultimap<String, Class<?>> JOBS =
      ImmutableListMultimap.<String, Class<?>>builder()
          .putAll("Reading:", InputOptions.class, ReadSettingOptions.class, WorkOptions.class)
          .putAll("Choosing the summary:", SummaryOptions.class, RuleOptions.class)
          .putAll("Overview and pictures:", ViewOptions.class)
          .putAll("Profiles and shapes:", ProfileOptions.class)
          .putAll("Writing files:", OutputOptions.class, OverwriteOptions.class)
          .build();

  private HelpPage() {}

  static String of(Help help) {
    List<OptionSpec> shown =
        help.commandSpec().options().stream().filter(o -> !o.hidden()).toList();
    ImmutableListMultimap<String, OptionSpec> options = Multimaps.index(shown, HelpPage::heading);
    StringBuilder page = new StringBuilder(help.synopsisHeading());
    page.append(help.synopsis(help.synopsisHeadingLength())).append(help.description());
    page.append(
        section(MAIN, help.parameterList() + help.optionListExcludingGroups(options.get(MAIN))));
    page.append(section("Commands:", help.commandList()));
    for (String job : JOBS.keySet()) {
      page.append(section(job, help.optionListExcludingGroups(options.get(job))));
    }
    return page.append(help.footer()).toString();
  }

  private static String heading(OptionSpec option) {
    return option.userObject() instanceof Member field && !MOST_USED.contains(option.longestName())
        ? JOBS.inverse().get(field.getDeclaringClass()).stream().findFirst().orElse(MAIN)
        : MAIN;
  }

  private static String section(String heading, String lines) {
    return lines.isEmpty() ? "" : String.format("%n%s%n%s", heading, lines);
  }
}
